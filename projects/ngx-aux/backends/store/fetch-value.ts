import { ɵhasMethod as hasMethod } from 'ngx-aux';
import { EMPTY, Observable, from, mergeMap, of } from 'rxjs';
import { FetchReason } from '../backend';
import { Address } from './address';
import { RefetchContext } from './hook-contexts';
import { Hooks, hookContext } from './hooks';
import { Route } from './registry';

/**
 * One fetch between its hooks. It emits at once if the backend answers at once, and emits nothing
 * if a hook prevents it.
 */
export function fetchValue(
  entry: { readonly address: Address; readonly value: unknown },
  hooks: Hooks,
  route: Route,
  signal: AbortSignal,
  reasons: Observable<FetchReason>,
): Observable<unknown> {
  const { backend } = route.registration;
  let { value } = entry;
  let isSupplied = false;
  const context: RefetchContext = {
    ...hookContext(entry.address),
    options: undefined,
    preventRefresh: false,
    // An accessor, since a hook may well supply the value that is there already.
    get value() {
      return value;
    },
    set value(supplied) {
      value = supplied;
      isSupplied = true;
    },
  };

  hooks.beforeRefetch.run(entry.address, context);
  if (context.preventRefresh) return EMPTY;
  if (!isSupplied) {
    const { path } = route;
    value = backend.fetch
      ? backend.fetch(path, context.options, signal, reasons)
      : backend.get?.(path);
  }
  return (hasMethod(value, 'then') ? from(Promise.resolve(value)) : of(value)).pipe(
    mergeMap((fetched: unknown) => {
      value = fetched;
      hooks.afterRefetch.run(entry.address, context);
      return context.preventRefresh ? EMPTY : of(value);
    }),
  );
}
