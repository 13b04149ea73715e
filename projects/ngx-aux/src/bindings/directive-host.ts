import { DestroyRef, ElementRef, NgZone, inject } from '@angular/core';
import { Subscription } from 'rxjs';
import { watchAncestry } from '../controls/ancestry';
import { Control } from '../controls/control';
import { LateControl } from '../controls/late-control';
import { isInRest } from '../controls/pause';
import { describeElement, errorAt } from '../errors/wording';
import { AuxRendering } from '../rendering/aux-rendering';
import { AUX_CONFIG, changeEventsOf } from './config';
import { controlOf, hasControl } from './control-of';

declare const ngDevMode: unknown;

/** What every directive needs of its element and of Angular. Make it in an injection context. */
export class DirectiveHost {
  readonly element: Element = inject(ElementRef).nativeElement;
  readonly rendering = inject(AuxRendering);
  readonly config = inject(AUX_CONFIG);
  /** Closes when the directive is destroyed. */
  readonly lifetime = new Subscription();
  /** Whether the element is in a container that is out of sight. */
  isPaused = false;
  /** In development, for the inspector: the last error of each key, and under no key that of the directive. */
  declare failures?: Map<string | undefined, { readonly cause: unknown; readonly at: number }>;

  private found?: Control;

  constructor(private readonly directive: string) {
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !this.rendering.installed) {
      throw new Error(
        `${this.describe()} needs provideAux() in the application's providers. Or import AuxDirectivesModule, which does the same.`,
      );
    }
    inject(DestroyRef).onDestroy(() => this.guard(() => this.lifetime.unsubscribe()));
  }

  get control(): Control {
    return (this.found ??= this.findControl());
  }

  /** Runs work outside Angular's zone, and reports what it throws. */
  guard(work: () => void, key?: string): void {
    this.guarded<void>(work, key)();
  }

  /** The same for a function that is called with every value. */
  guarded<T>(work: (value: T) => void, key?: string): (value: T) => void {
    const { zone, hasZone } = this.rendering;
    return (value) => {
      try {
        if (hasZone && NgZone.isInAngularZone()) zone.runOutsideAngular(() => work(value));
        else work(value);
      } catch (error) {
        this.report(error, key);
      }
    };
  }

  /** A button that is pressed sends its release now, while there is a binding to take it. */
  releaseButtons(): void {
    this.guard(() => this.rendering.elements.gestures.release(this.element));
  }

  /** Calls `changed` when the element's prefix, or `isPaused`, may have changed. */
  watchAncestry(changed: () => void): void {
    const update = (): void => {
      this.isPaused = isInRest(this.element, 'paused');
      this.guard(changed);
    };
    this.lifetime.add(watchAncestry(this.element, update));
  }

  /** Hands an error to the `ErrorHandler`, saying where it happened. */
  report(cause: unknown, key?: string): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      (this.failures ??= new Map()).set(key, { cause, at: Date.now() });
    }
    this.rendering.bindingErrors?.next({ host: this, cause, key });
    this.rendering.report(errorAt(this.describe(key), cause));
  }

  /** Names the directive, or one of its bindings, in a message. */
  describe(key?: string): string {
    const binding = key === undefined ? this.directive : `${this.directive} "${key}"`;
    return `${binding} on ${describeElement(this.element)}`;
  }

  private findControl(): Control {
    const { element, lifetime, rendering } = this;
    const report = (error: unknown, key: string): void => this.report(error, key);
    if (!rendering.isBrowser) return new LateControl(report);
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && isPlainComponent(this)) {
      this.report('This is an Angular component. Bind its inputs, or an element inside it.');
      return new LateControl(report);
    }
    rendering.elements.place(element);
    if (!hasControl(element)) rendering.elements.expectDefinition(element);
    const changeEvents = changeEventsOf(this.config, element.localName);
    return controlOf(element, { changeEvents, lifetime, report });
  }
}

function isPlainComponent({ element, rendering }: DirectiveHost): boolean {
  const isHost = rendering.elements.isComponentHost(element) && element.localName.includes('-');
  return isHost && !hasControl(element);
}
