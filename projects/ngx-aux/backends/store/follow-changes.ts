import { ɵcheckKeys as checkKeys, ɵhasMethod as hasMethod, ɵsameValue as sameValue } from 'ngx-aux';
import { checkFunction, checkPeriod } from '../shared/checks';
import { Entry, Listener } from './entry';

/** What a subscriber asks for. */
export interface OnGetOptions<T> {
  /** Stands in until the backend has a value. It is never written, and no widget sees it. */
  readonly first?: T;
  /** Has the address polled at least this often, in ms. */
  readonly interval?: number;
}

/**
 * Calls `handler` with the current value, if there is one, and then with each different one.
 * @param manner Whether it follows the expected value, and what it shows in place of none.
 */
export function followChanges(
  entry: Entry,
  handler: (value: never) => unknown,
  options: OnGetOptions<unknown> = {},
  manner: Pick<Listener, 'expected' | 'standIn'> = {},
): () => void {
  checkFunction('The handler', handler);
  checkKeys(options, ['first', 'interval']);
  checkPeriod('interval', options.interval);
  const report = (error: unknown): void =>
    entry.owner.environment.report(`A subscriber of ${entry.label}`, error);
  let last: unknown;
  let isListening = false;
  const next = (reported: unknown): void => {
    const value = reported === undefined ? entry.first : reported;
    if (!isListening || sameValue(value, last)) return;
    last = value;
    try {
      const result = handler(value as never);
      if (hasMethod(result, 'then')) Promise.resolve(result).catch(report);
    } catch (error) {
      report(error);
    }
  };

  const stop = entry.listen({ ...manner, receive: next, interval: options.interval });
  if (entry.first === undefined) entry.first = options.first;
  isListening = true;
  next(manner.expected ? entry.ledger.expected : entry.value);
  return () => {
    isListening = false;
    stop();
  };
}

/** Calls `handler` with the current value and each change, until it returns true. */
export function followUntil(entry: Entry, handler: (value: unknown) => boolean): () => void {
  let isDone = false;
  let stop: (() => void) | undefined = undefined;
  stop = followChanges(entry, (value) => {
    if (isDone || !handler(value)) return;
    isDone = true;
    stop?.();
  });
  if (isDone) stop();
  return stop;
}
