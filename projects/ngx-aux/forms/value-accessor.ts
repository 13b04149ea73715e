import {
  ChangeDetectorRef,
  Directive,
  OnChanges,
  forwardRef,
  inject,
  input,
  untracked,
} from '@angular/core';
import { ControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';
import {
  ɵControlOption as ControlOption,
  ɵDirectiveHost as DirectiveHost,
  ɵHand as Hand,
  ɵHold as Hold,
  ɵdisable as disable,
  ɵfollowHand as followHand,
  ɵgripFor as gripFor,
  ɵofferBoundValues as offerBoundValues,
  ɵwidgetOf as widgetOf,
} from 'ngx-aux';
import { Subscription, filter, fromEvent } from 'rxjs';
import { MAIN_OPTIONS, controlsWith } from './main-options';

/** Lets `ngModel`, reactive forms and Signal Forms drive an AUX control. */
@Directive({
  selector: `[auxFormOption], ${controlsWith('ngModel')}, ${controlsWith('formControl')}, ${controlsWith('formControlName')}, ${controlsWith('formField')}`,
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => AuxValueAccessor), multi: true },
  ],
})
export class AuxValueAccessor implements ControlValueAccessor, OnChanges {
  /** The option that holds the form's value, in place of the widget's main one. */
  readonly auxFormOption = input<string>();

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
  private onChange?: (value: unknown) => void;
  private onTouched?: () => void;

  constructor() {
    offerBoundValues(this.host.element, (option) =>
      option === this.option && (this.hold.latest ?? null) !== null ? this.hold : undefined,
    );
  }

  private get option(): string {
    return this.auxFormOption() || (MAIN_OPTIONS[this.host.element.localName] ?? 'value');
  }

  ngOnChanges(): void {
    if (this.binding) this.bind();
  }

  writeValue(value: unknown): void {
    if (!this.binding) this.bind();
    this.hold.receive(value);
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  setDisabledState(isDisabled: boolean): void {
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
      binding.add(followHand(gripFor(host.control, this.option), hand, () => undefined));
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
    if (this.isDisabled) this.setDisabledState(true);
  }

  private changed(value: unknown): void {
    // The form now has the user's value, and no longer the one that was held.
    this.hold.cancel();
    this.hold.latest = value;
    this.tellForm(() => this.onChange?.(value));
  }

  private touched(): void {
    this.tellForm(() => this.onTouched?.());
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
