import { WritableSignal, signal, untracked } from '@angular/core';
import { getActiveConsumer } from '@angular/core/primitives/signals';
import { sameValue } from '../values/same-value';

/**
 * Gives a function that reads afresh at each call. From the first time that a template or a
 * `computed` calls it, it listens for changes and acts as a signal; until then it costs nothing.
 * @param listen Calls its argument when the value may have changed, with `true` if it is about to.
 */
export function tracked<T>(
  read: () => T,
  listen: (changed: (isSure?: boolean) => void) => void,
): () => T {
  let version: WritableSignal<object> | undefined;
  let last: T;
  const changed = (isSure?: boolean): void =>
    untracked(() => (isSure || !sameValue(read(), last)) && version?.set({})) as void;
  return () => {
    if (!version && getActiveConsumer()) {
      version = signal({});
      untracked(() => listen(changed));
    }
    version?.();
    const value = read();
    // Those who track it may have seen only an older one.
    if (getActiveConsumer()) last = value;
    return value;
  };
}
