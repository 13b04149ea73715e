import { Directive, OnChanges, Signal, input, isSignal } from '@angular/core';
import { Subscribable, Subscription } from 'rxjs';
import { DirectiveHost } from '../bindings/directive-host';
import { sourceValues } from '../bindings/sources';
import { isNothing } from '../controls/fit';
import { hasMethod } from '../errors/checks';
import { describeValue } from '../errors/wording';
import { resizeWidgets } from '../widgets/resize';

declare const ngDevMode: unknown;

/** Has widgets measure themselves again. They follow their own box without it. */
@Directive({ selector: '[auxResize]' })
export class AuxResizeDirective implements OnChanges {
  /** Resizes on each value. Left bare, it resizes whenever the element's box changes. `false` turns it off. */
  readonly auxResize = input.required<
    Subscribable<unknown> | Signal<unknown> | '' | false | null | undefined
  >();

  private readonly host = new DirectiveHost('auxResize');
  private following?: Subscription;

  ngOnChanges(): void {
    const { host } = this;
    const given = this.auxResize();
    host.guard(() => {
      this.following?.unsubscribe();
      if (given === false || isNothing(given) || !host.rendering.isBrowser) return;
      if (typeof ngDevMode === 'undefined' || ngDevMode) checkTrigger(given);
      const triggers = given === '' ? host.rendering.elements.boxes.changes(host.element) : given;
      this.following = sourceValues(triggers, host.rendering.zone).subscribe({
        next: host.guarded(() => resizeWidgets(host.element)),
        error: (error: unknown) => host.report(error),
      });
      host.lifetime.add(this.following);
    });
  }
}

function checkTrigger(given: unknown): void {
  if (given === '' || isSignal(given) || hasMethod(given, 'subscribe')) return;
  throw new TypeError(`Expected an observable, a signal or nothing, not ${describeValue(given)}.`);
}
