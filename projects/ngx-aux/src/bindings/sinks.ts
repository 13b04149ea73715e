import {
  ChangeDetectorRef,
  Injector,
  Signal,
  afterNextRender,
  inject,
  isSignal,
  untracked,
} from '@angular/core';
import { Observable } from 'rxjs';
import { Control } from '../controls/control';
import { hasMethod } from '../errors/checks';
import { describeValue } from '../errors/wording';
import { DirectiveHost } from './directive-host';
import { Binding, KeyedBindings } from './keyed-bindings';

declare const ngDevMode: unknown;

/** Where values go: a function, anything with `next`, or a writable signal. */
export type AuxSink<T = never> =
  | ((value: T, ...more: never[]) => unknown)
  | { next(value: T): unknown }
  | (Signal<unknown> & { set(value: T): void });

/** One thing to tell a sink. */
export interface Report {
  readonly value: unknown;
  /** What a function is called with, where that is not the value. */
  readonly args?: readonly unknown[];
  readonly byUser: boolean;
}

/** The bindings of a directive that reports to sinks. Call it in an injection context. */
export function sinkBindings(
  directive: string,
  reportsOf: (control: Control, key: string) => Observable<Report>,
): KeyedBindings<AuxSink> {
  const host = new DirectiveHost(directive);
  const sinks = new Sinks(host);
  return new KeyedBindings(host, (key, sink) =>
    sinks.bind(key, sink, reportsOf(host.control, key)),
  );
}

/** Calls sinks as Angular calls template listeners. */
class Sinks {
  private readonly view = inject(ChangeDetectorRef);
  private readonly injector = inject(Injector);
  private readonly postponed: { work: () => void; byUser: boolean }[] = [];

  constructor(private readonly host: DirectiveHost) {
    host.lifetime.add(() => this.postponed.length > 0 && this.catchUpUnseen());
  }

  bind(key: string, first: AuxSink, reports: Observable<Report>): Binding<AuxSink> {
    const { host } = this;
    if (typeof ngDevMode === 'undefined' || ngDevMode) checkSink(first);
    let sink = first;
    let pressed: { press: object; sink: AuxSink } | undefined;
    const subscription = reports.subscribe((report) => {
      // The function that heard of a press hears of its release.
      const press = host.rendering.elements.gestures.pressIn(host.element);
      if (press !== pressed?.press) pressed = press && { press, sink };
      const pinned = pressed?.sink;
      const tell = (): void => host.guard(() => this.tell(pinned ?? sink, report), key);
      this.outsideChecks(tell, report.byUser);
    });
    return {
      unsubscribe: () => {
        host.releaseButtons();
        subscription.unsubscribe();
      },
      // `handler.bind(this)` in a template is a new function at every check.
      adopt: (next) => {
        const areFunctions = isFunction(sink) && isFunction(next);
        if (areFunctions) sink = next;
        return areFunctions;
      },
    };
  }

  private tell(sink: AuxSink, { value, args = [value], byUser }: Report): void {
    const { zone } = this.host.rendering;
    untracked(() => {
      if (isFunction(sink)) {
        zone.run(() => {
          this.view.markForCheck();
          (sink as (...args: unknown[]) => unknown)(...args);
        });
      } else if (isSignal(sink)) {
        // A signal tells Angular by itself, and only if a view reads it.
        (sink as unknown as { set(value: unknown): void }).set(value);
      } else {
        const next = (): unknown => (sink as { next(value: unknown): unknown }).next(value);
        if (byUser) zone.run(next);
        else next();
      }
    });
  }

  /** What a sink changes during a check could be something that the check has already read. */
  private outsideChecks(work: () => void, byUser: boolean): void {
    const { postponed, host } = this;
    if (!host.rendering.isChecking && postponed.length === 0) return work();
    if (postponed.push({ work, byUser }) > 1) return;
    if (host.lifetime.closed) return this.catchUpUnseen();
    const catchUp = (): void => {
      this.view.markForCheck();
      for (const waiting of postponed) waiting.work();
      postponed.length = 0;
    };
    untracked(() => afterNextRender(catchUp, { injector: this.injector }));
  }

  /** A view that is destroyed renders no more, yet what the user did must arrive. */
  private catchUpUnseen(): void {
    queueMicrotask(() => {
      for (const { work, byUser } of this.postponed.splice(0)) if (byUser) work();
    });
  }
}

function isFunction(sink: unknown): boolean {
  return typeof sink === 'function' && !isSignal(sink);
}

function checkSink(sink: AuxSink): void {
  if (isFunction(sink) || hasMethod(sink, isSignal(sink) ? 'set' : 'next')) return;
  let kind = describeValue(sink);
  if (isSignal(sink)) kind = 'a read-only signal';
  else if (hasMethod(sink, 'subscribe')) kind = 'an observable with no next()';
  throw new TypeError(`Expected a function, a subject or a writable signal, not ${kind}.`);
}
