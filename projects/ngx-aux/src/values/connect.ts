import { Observable } from 'rxjs';
import { hasMethod } from '../errors/checks';
import { describeValue } from '../errors/wording';
import { Settable } from './dynamic-value';

/** Changes a value on its way. Without one, values pass as they are. */
type Transform<From, To> = ((value: From) => To) | null;

/**
 * Sets each value of `from` on `to`, and returns the function that ends this.
 * @param replay False leaves out the value that `from` already has.
 */
export function connectTo<From, To = From>(
  to: Settable<To>,
  from: Observable<From>,
  replay = true,
  transform?: Transform<From, To>,
): () => void {
  checkEnd('connectTo', 'to', to, 'set');
  checkEnd('connectTo', 'from', from, 'subscribe');
  let passing = replay;
  const subscription = from.subscribe((value) => {
    if (passing) void to.set(transform ? transform(value) : (value as unknown as To));
  });
  passing = true;
  return () => subscription.unsubscribe();
}

/**
 * Sets the values of each on the other, and returns the function that ends this. A value that
 * comes straight back is not sent round again.
 * @param log Hears of each value that passes, in the manner of `console.log`.
 */
export function connect<A, B = A>(
  value1: Observable<A> & Settable<A>,
  replay1: boolean | undefined,
  transform1: Transform<A, B> | undefined,
  value2: Observable<B> & Settable<B>,
  replay2 = true,
  transform2?: Transform<B, A>,
  log?: (format: string, value: unknown) => void,
): () => void {
  for (const method of ['set', 'subscribe']) {
    checkEnd('connect', 'value1', value1, method);
    checkEnd('connect', 'value2', value2, method);
  }
  const ends = [
    connectTo(oneAtATime(value2, 'value1 -> value2: %o', log), value1, replay1, transform1),
    connectTo(oneAtATime(value1, 'value2 -> value1: %o', log), value2, replay2, transform2),
  ];
  return () => ends.forEach((end) => end());
}

function oneAtATime<T>(
  to: Settable<T>,
  format: string,
  log?: (format: string, value: unknown) => void,
): Settable<T> {
  let busy = false;
  return {
    set: (value) => {
      if (busy) return undefined;
      busy = true;
      try {
        log?.(format, value);
        return to.set(value);
      } finally {
        busy = false;
      }
    },
  };
}

function checkEnd(caller: string, name: string, end: unknown, method: string): void {
  if (hasMethod(end, method)) return;
  throw new TypeError(
    `${caller}: "${name}" must be a dynamic value, but ${describeValue(end)} has no ${method}().`,
  );
}
