import { Observable } from 'rxjs';
import { SourcedValue } from './dynamic-value';

/** What a value follows, if `pipe` or `DynamicValue.from` has made it from another. */
export function sourceOf(value: object): object | undefined {
  if (value instanceof SourcedValue) return value.values;
  return value instanceof Observable ? value.source : undefined;
}

/** Tells when the value is a last reading, if it comes from an address. */
export function stalenessOf(value?: object): Observable<boolean> | undefined {
  return (
    value && ((value as { stale$?: Observable<boolean> }).stale$ ?? stalenessOf(sourceOf(value)))
  );
}
