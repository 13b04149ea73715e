import { ErrorHandler, PLATFORM_ID, Provider, EnvironmentProviders } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  AuxStore,
  Backend,
  BackendFactory,
  BackendHost,
  ValueObserver,
  provideAuxBackends,
} from '../public-api';

/** A store with these backends, and the messages that reach its `ErrorHandler`. */
export function testStore(
  backends: Record<string, Backend | BackendFactory> = {},
  providers: (Provider | EnvironmentProviders)[] = [],
) {
  const errors: string[] = [];
  const handleError = (error: Error) => errors.push(error.message);
  TestBed.resetTestingModule().configureTestingModule({
    providers: [
      { provide: ErrorHandler, useValue: { handleError } },
      provideAuxBackends(backends),
      providers,
    ],
  });
  const store = TestBed.inject(AuxStore);
  /** Subscribes to an address, and collects what it emits. */
  const watch = (address: string) => {
    const value = store.getBackendValue(address);
    const seen: unknown[] = [];
    const subscription = value.subscribe((next) => seen.push(next));
    return { value, seen, stop: () => subscription.unsubscribe() };
  };
  /** The same through `onGet`. */
  const changes = (address: string, options?: { first?: unknown; interval?: number }) => {
    const seen: unknown[] = [];
    store.onGet(address, (next) => seen.push(next), options);
    return seen;
  };
  return { store, errors, watch, changes };
}

export const ON_SERVER = { provide: PLATFORM_ID, useValue: 'server' };

/** A backend that reports only what the test tells it to, and logs what it is asked. */
export function manualBackend(more: Partial<Backend> = {}) {
  const manual = {
    log: [] as string[],
    observers: new Map<string, ValueObserver>(),
    host: undefined as unknown as BackendHost,
    report: (path: string, value: unknown) => manual.observers.get(path)!.next(value),
    backend: {
      open(host) {
        manual.host = host;
        return () => void manual.log.push('close');
      },
      observe(path, observer) {
        manual.log.push(`observe ${path}`);
        manual.observers.set(path, observer);
        return () => void manual.log.push(`unobserve ${path}`);
      },
      set: (path, value) => void manual.log.push(`set ${path} ${value}`),
      ...more,
    } as Backend,
  };
  return manual;
}
