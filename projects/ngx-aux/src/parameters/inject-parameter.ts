import {
  DestroyRef,
  Injector,
  Signal,
  assertInInjectionContext,
  computed,
  effect,
  inject,
  isWritableSignal,
  untracked,
} from '@angular/core';
import { AuxDescription } from '../descriptions/description';
import { checkKeys } from '../errors/checks';
import { sameValue } from '../values/same-value';
import { AuxParameterSource, AuxParameters } from './aux-parameters';
import { AuxParameter, AuxParameterState } from './parameter-types';

/** A parameter as signals. With no target, it has no value and is `waiting`. */
export interface AuxParameterSignals<T = unknown> {
  readonly parameter: Signal<AuxParameter<T> | undefined>;
  /** The expected value, in the description's units. */
  readonly value: Signal<T | undefined>;
  /** The value as a read-out shows it. Empty while there is none. */
  readonly text: Signal<string>;
  readonly state: Signal<AuxParameterState>;
  readonly description: Signal<AuxDescription | undefined>;
}

/** The options of `injectParameter`. */
export interface InjectParameterOptions {
  /** What the target means, in place of what its backend says. */
  readonly description?: AuxDescription;
  /** For a call outside an injection context. */
  readonly injector?: Injector;
}

const UNBOUND: AuxParameterState = {
  pending: false,
  overdue: false,
  failed: false,
  stale: false,
  waiting: true,
  held: false,
  locked: false,
};

/**
 * A parameter's value, state and description as signals, subscribed until the caller is destroyed.
 * A function or a read-only signal gives the target, and may change it. A writable signal is the target.
 */
export function injectParameter<T = unknown>(
  target:
    | Exclude<AuxParameterSource<T>, Signal<T>>
    | (Signal<T> & { set(value: T): unknown })
    | (() => AuxParameterSource<T> | null | undefined),
  options: InjectParameterOptions = {},
): AuxParameterSignals<T> {
  checkKeys(options, ['description', 'injector']);
  if (!options.injector) assertInInjectionContext(injectParameter);
  const { injector = inject(Injector) } = options;
  const parameters = injector.get(AuxParameters);
  const lifetime = injector.get(DestroyRef);
  let stop: (() => void) | undefined;
  lifetime.onDestroy(() => stop?.());

  const isGiver = typeof target === 'function' && !isWritableSignal(target);
  const source = computed(
    () => (isGiver ? target() : target) as AuxParameterSource<T> | null | undefined,
  );
  // Subscribing in a computed lets the very next read see the new target's value.
  const parameter = computed(() => {
    const current = source() ?? undefined;
    return untracked(() => {
      const stopLast = stop;
      stop = undefined;
      try {
        const found =
          current === undefined ? undefined : parameters.get(current, options.description);
        if (!lifetime.destroyed) stop = found?.follow();
        return found;
      } finally {
        stopLast?.();
      }
    });
  });
  if (isGiver) effect(() => void parameter(), { injector });
  else untracked(parameter);

  const value = computed(() => parameter()?.value());
  return {
    parameter,
    value,
    text: computed(() => {
      const current = value();
      return current === undefined
        ? ''
        : (parameter()?.scale()?.format(current) ?? String(current));
    }),
    state: computed(() => parameter()?.state() ?? UNBOUND, { equal: sameValue }),
    description: computed(() => parameter()?.description()),
  };
}
