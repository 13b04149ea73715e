import { checkDuration, checkExclusive, checkKeys } from '../errors/checks';

/** How `bindingFromWidget` and `bindingFromComponent` bind an option. */
export interface BindingOptions {
  /** Applies `set()` at once, even under the user's hand. */
  readonly ignoreInteraction?: boolean;
  /** Emits the user's change but does not apply it, like `preventChange`. */
  readonly preventDefault?: boolean;
  /** Emits the change that the user tries to make, and prevents it. */
  readonly preventChange?: boolean;
  /** Emits the current value and every change but its own, not only the user's. */
  readonly sync?: boolean;
  /** Only emits: `set()` throws. */
  readonly readonly?: boolean;
  /** Only sets: nothing is emitted. */
  readonly writeonly?: boolean;
  /** How long `set()` is held after the user has let go, in ms. 250 by default. */
  readonly receiveDelay?: number;
}

/** Each option, and those that contradict it. */
const CONTRADICTIONS: Record<keyof BindingOptions, (keyof BindingOptions)[]> = {
  ignoreInteraction: ['receiveDelay'],
  preventDefault: [],
  preventChange: [],
  sync: ['preventDefault', 'preventChange'],
  readonly: ['writeonly', 'receiveDelay'],
  writeonly: ['sync', 'preventDefault', 'preventChange'],
  receiveDelay: [],
};

export function checkBindingOptions(options: BindingOptions): void {
  checkKeys(options, Object.keys(CONTRADICTIONS));
  checkDuration('receiveDelay', options.receiveDelay);
  checkExclusive(options, CONTRADICTIONS);
  if (options.preventChange && options.preventDefault === false) {
    throw new TypeError('"preventChange" implies "preventDefault". Leave out one of them.');
  }
}
