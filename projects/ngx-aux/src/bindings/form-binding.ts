import { ChangeDetectorRef, inject, untracked } from '@angular/core';
import { Subscription, filter, fromEvent } from 'rxjs';
import { offerBoundValues } from '../controls/bound-values';
import { ControlOption } from '../controls/control';
import { isNothing } from '../controls/fit';
import { followHand, gripFor } from '../controls/follow-hand';
import { Hand } from '../hold/hand';
import { Hold } from '../hold/hold';
import { widgetOf } from '../widgets/aux-widget';
import { disable } from '../widgets/repairs/disabling';
import { DirectiveHost } from './directive-host';

/** A field of a form, as its binding sees it. */
export interface FormField {
  /** The option that holds the field's value. */
  optionOf(element: Element): string;
  /** These two are called as Angular calls a template's listeners. */
  changed(value: unknown): void;
  touched(): void;
}

/** Binds an option to a field of any kind of form. Make it in an injection context. */
export class FormBinding {
  private readonly host = new DirectiveHost('The form control');
  private readonly view = inject(ChangeDetectorRef);
  private readonly hand = new Hand();
  private readonly hold = new Hold(
    this.hand,
    this.host.guarded((value) => this.set?.(value, true)),
  );
  private set?: ControlOption['set'];
  private binding?: Subscription;
  private disabling?: Subscription;
  private isDisabled = false;

  constructor(private readonly field: FormField) {
    offerBoundValues(this.host.element, (option) =>
      option === this.option && !isNothing(this.hold.latest) ? this.hold : undefined,
    );
  }

  private get option(): string {
    return this.field.optionOf(this.host.element);
  }

  /** Call when the field may have come to name another option. */
  rebind(): void {
    if (this.binding) this.bind();
  }

  /** Shows the field's value, as soon as no hand is on the control. */
  show(value: unknown): void {
    if (!this.binding) this.bind();
    this.hold.receive(value);
  }

  setDisabled(isDisabled: boolean): void {
    const { host } = this;
    this.isDisabled = isDisabled;
    host.guard(() => {
      this.disabling?.unsubscribe();
      this.disabling = isDisabled ? disable(host.element, host.control, this.option) : undefined;
      host.lifetime.add(this.disabling);
    });
  }

  private bind(): void {
    const { host, hand, hold } = this;
    this.binding?.unsubscribe();
    const binding = (this.binding = new Subscription(() => {
      host.releaseButtons();
      hold.cancel();
    }));
    host.lifetime.add(binding);
    host.guard(() => {
      const option = host.control.option(this.option);
      this.set = option.set;
      binding.add(followHand(gripFor(host.control, this.option), hand));
      binding.add(option.userChanges().subscribe((value) => this.changed(value)));
      binding.add(
        hand.releases.subscribe(() => this.hasFocus() || binding.closed || this.touched()),
      );
      binding.add(
        fromEvent<FocusEvent>(host.element, 'focusout')
          .pipe(filter(({ relatedTarget }) => !host.element.contains(relatedTarget as Node | null)))
          .subscribe(() => this.touched()),
      );
      hold.recall();
    });
    if (this.isDisabled) this.setDisabled(true);
  }

  private changed(value: unknown): void {
    // The form now has the user's value, and no longer the one that was held.
    this.hold.cancel();
    this.hold.latest = value;
    this.tellForm(() => this.field.changed(value));
  }

  private touched(): void {
    this.tellForm(() => this.field.touched());
  }

  /** A widget that takes no focus from the pointer has no blur, so letting go counts as one. */
  private hasFocus(): boolean {
    const { element } = this.host;
    return (widgetOf(element)?.element ?? element).matches(':focus-within');
  }

  private tellForm(tell: () => void): void {
    this.host.guard(() =>
      this.host.rendering.zone.run(() => {
        this.view.markForCheck();
        untracked(tell);
      }),
    );
  }
}
