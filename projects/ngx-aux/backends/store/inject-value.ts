import {
  DestroyRef,
  Injector,
  Signal,
  assertInInjectionContext,
  computed,
  effect,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { ɵcheckKeys as checkKeys } from 'ngx-aux';
import { ValueAt } from './address';
import { AuxStore } from './aux-store';
import { targetOf } from './backend-value';
import { OnGetOptions, followChanges } from './follow-changes';

/** The options of `injectValue`. */
export interface InjectValueOptions<T> extends OnGetOptions<T> {
  /** When the address changes, shows `first` instead of the old value until the new one comes. */
  readonly firstIfUrlChanges?: boolean;
  /** Gives what was last asked of the device while that write is open, and so follows the hand. */
  readonly expected?: boolean;
  /** For a call outside an injection context. */
  readonly injector?: Injector;
}

/**
 * The value at an address as a signal, subscribed until the caller is destroyed. The address may
 * itself be a signal, or any function that reads signals; `null` is no address.
 */
export function injectValue<T = unknown, A extends string = string>(
  address: A | (() => A | null | undefined),
  options: InjectValueOptions<NoInfer<ValueAt<A, T>>> & { first: NoInfer<ValueAt<A, T>> },
): Signal<NoInfer<ValueAt<A, T>>>;
/** With no `first`, the signal is `undefined` until there is a value. */
export function injectValue<T = unknown, A extends string = string>(
  address: A | (() => A | null | undefined),
  options?: InjectValueOptions<NoInfer<ValueAt<A, T>>>,
): Signal<NoInfer<ValueAt<A, T>> | undefined>;
export function injectValue(
  address: string | (() => string | null | undefined),
  options: InjectValueOptions<unknown> = {},
): Signal<unknown> {
  checkKeys(options, ['first', 'firstIfUrlChanges', 'interval', 'expected', 'injector']);
  if (!options.injector) assertInInjectionContext(injectValue);
  const { first, firstIfUrlChanges, interval, expected, injector = inject(Injector) } = options;
  const store = injector.get(AuxStore);
  const lifetime = injector.get(DestroyRef);
  let latest = first;
  let stop: (() => void) | undefined;
  lifetime.onDestroy(() => stop?.());

  const follow = (current: string | null | undefined): Signal<unknown> => {
    stop?.();
    const isNone = current === null || current === undefined;
    if (firstIfUrlChanges || isNone) latest = first;
    const value = signal(latest);
    const show = (next: unknown): void =>
      untracked(() => value.set((latest = next === undefined ? first : next)));
    if (isNone || lifetime.destroyed) return value;
    const { entry } = targetOf(store.getBackendValue(current));
    stop = followChanges(entry, show, { interval }, { expected, standIn: first });
    // The old address's value stands in for one that is on its way, not for one that is absent.
    if (entry.feed.status === 'empty' && !(expected && entry.ledger.isPending)) show(undefined);
    return value.asReadonly();
  };
  if (typeof address !== 'function') return untracked(() => follow(address));

  // Subscribing in a computed lets the very next read see the new address's value.
  const distinctAddress = computed(address);
  const followed = computed(() => {
    const current = distinctAddress();
    return untracked(() => follow(current));
  });
  effect(() => void followed(), { injector });
  return computed(() => followed()());
}
