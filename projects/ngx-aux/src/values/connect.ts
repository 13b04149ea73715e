import { Observable } from 'rxjs';
import { hasMethod } from '../errors/checks';
import { describeValue } from '../errors/wording';
import { Settable } from './dynamic-value';
import { Link, Passage } from './links/link';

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
  const link = new Link(from, to, { transform });
  link.start(replay);
  return () => link.stop();
}

/**
 * Sets the values of each on the other, and returns the function that ends this. The echo of a
 * value is not sent round again, however late it comes.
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
  const passage = (format: string): Omit<Passage<never, unknown>, 'transform'> => ({
    isOneAtATime: true,
    log: (value) => log?.(format, value),
  });
  const there = new Link(value1, value2, {
    ...passage('value1 -> value2: %o'),
    transform: transform1,
  });
  const back = new Link(value2, value1, {
    ...passage('value2 -> value1: %o'),
    transform: transform2,
  });
  there.start(replay1 ?? true);
  back.start(replay2);
  return () => [there, back].forEach((link) => link.stop());
}

function checkEnd(caller: string, name: string, end: unknown, method: string): void {
  if (hasMethod(end, method)) return;
  throw new TypeError(
    `${caller}: "${name}" must be a dynamic value, but ${describeValue(end)} has no ${method}().`,
  );
}
