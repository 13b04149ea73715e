import {
  DestroyRef,
  Injector,
  Signal,
  assertInInjectionContext,
  computed,
  effect,
  inject,
  isWritableSignal,
  signal,
  untracked,
} from '@angular/core';
import { AuxDescription } from '../descriptions/description';
import { AuxScale } from '../descriptions/scale';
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
  const followed = computed(() => {
    const current = source() ?? undefined;
    return untracked(() => {
      const stopLast = stop;
      stop = undefined;
      try {
        if (current === undefined) return undefined;
        const { renew, ...signals } = signalsOf(parameters.get(current, options.description));
        if (!lifetime.destroyed) stop = signals.parameter.follow(renew);
        renew();
        return signals;
      } finally {
        stopLast?.();
      }
    });
  });
  if (isGiver) effect(() => void followed(), { injector });
  else untracked(followed);

  const value = computed(() => followed()?.value());
  return {
    parameter: computed(() => followed()?.parameter),
    value,
    text: computed(() => {
      const current = value();
      return current === undefined ? '' : (followed()?.scale()?.format(current) ?? String(current));
    }),
    state: computed(() => followed()?.state() ?? UNBOUND, { equal: sameValue }),
    description: computed(() => followed()?.scale()?.description),
  };
}

interface Followed<T> {
  readonly parameter: AuxParameter<T>;
  readonly value: Signal<T | undefined>;
  readonly state: Signal<AuxParameterState>;
  readonly scale: Signal<AuxScale<T> | undefined>;
  renew(): void;
}

/** Signals of its own, since the parameter's would go on listening after the caller has gone. */
function signalsOf<T>(parameter: AuxParameter<T>): Followed<T> {
  const value = signal<T | undefined>(undefined);
  const state = signal(UNBOUND, { equal: sameValue });
  const scale = signal<AuxScale<T> | undefined>(undefined);
  const renew = (): void =>
    untracked(() => {
      value.set(parameter.value());
      state.set(parameter.state());
      scale.set(parameter.scale());
    });
  return { parameter, value, state, scale, renew };
}
