import { NgZone, Signal, isSignal, untracked } from '@angular/core';
import { createWatch } from '@angular/core/primitives/signals';
import { Observable, Subscribable, TeardownLogic, from, isObservable, of } from 'rxjs';
import { hasMethod } from '../errors/checks';

/** Where an option's values come from: an observable, a signal, a promise, or the value itself. */
export type AuxSource<T = unknown> = Subscribable<T> | Signal<T> | PromiseLike<T> | T;

/** Whether the source is the value itself. */
export function isPlainValue(source: AuxSource): boolean {
  // AUX's models and widgets are emitters, whose `subscribe` takes the name of an event.
  const isStream =
    hasMethod(source, 'subscribe') && !(source.subscribe.length === 2 && 'emit' in source);
  return !isSignal(source) && !isStream && !hasMethod(source, 'then');
}

/** The values of any source. */
export function sourceValues(source: AuxSource, zone: NgZone): Observable<unknown> {
  if (isPlainValue(source)) return of(source);
  if (isObservable(source)) return source;
  if (isSignal(source)) return signalValues(source, zone);
  return hasMethod(source, 'subscribe') ? foreignValues(source) : from(source as Promise<unknown>);
}

/** Not `effect` or `toObservable`: those run in change detection, and so would schedule it. */
function signalValues(signal: Signal<unknown>, zone: NgZone): Observable<unknown> {
  return new Observable((subscriber) => {
    const read = (): void => {
      try {
        const value = signal();
        untracked(() => subscriber.next(value));
      } catch (error) {
        untracked(() => subscriber.error(error));
      }
    };
    const schedule = (): void => zone.runOutsideAngular(() => queueMicrotask(() => watch.run()));
    const watch = createWatch(read, schedule, true);
    watch.run();
    return () => watch.destroy();
  });
}

/** Outside RxJS, some `subscribe` methods take an observer and some a function, so ours is both. */
function foreignValues(source: { subscribe(observer: unknown): unknown }): Observable<unknown> {
  return new Observable((subscriber) => {
    const next = (value: unknown): void => subscriber.next(value);
    const error = (cause: unknown): void => subscriber.error(cause);
    const complete = (): void => subscriber.complete();
    return source.subscribe(Object.assign(next, { next, error, complete })) as TeardownLogic;
  });
}
