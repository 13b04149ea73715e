import {
  DestroyRef,
  EnvironmentInjector,
  EnvironmentProviders,
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  runInInjectionContext,
} from '@angular/core';
import { ɵAUX_ADDRESSES as AUX_ADDRESSES } from 'ngx-aux';
import { Backend, BackendFactory } from '../backend';
import { checkRecord } from '../shared/checks';
import { AuxStore } from './aux-store';
import { targetOf } from './backend-value';

/**
 * Lets directives use addresses, and registers backends by name. In a route's providers, it
 * registers them when the route loads.
 */
export function provideAuxBackends(
  backends: Readonly<Record<string, Backend | BackendFactory>> = {},
): EnvironmentProviders {
  checkRecord('The argument of provideAuxBackends', backends);
  return makeEnvironmentProviders([
    {
      provide: AUX_ADDRESSES,
      useFactory: () => {
        const store = inject(AuxStore);
        return (address: string) => targetOf(store.getBackendValue(address));
      },
    },
    provideEnvironmentInitializer(() => {
      for (const [name, backend] of Object.entries(backends)) register(name, backend);
    }),
  ]);
}

function register(name: string, given: Backend | BackendFactory): void {
  const store = inject(AuxStore);
  const injector = inject(EnvironmentInjector);
  // A factory sees the providers that stand beside it, such as a route's own HttpClient.
  const backend = store.registerBackend(
    name,
    typeof given === 'function' ? () => runInInjectionContext(injector, given) : given,
  );
  inject(DestroyRef).onDestroy(() => {
    if (store.getBackend(name) === backend) store.unregisterBackend(name);
  });
}
