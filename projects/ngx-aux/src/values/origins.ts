import { Observable } from 'rxjs';
import { SourcedValue } from './dynamic-value';

/** What a value follows, if `pipe` or `DynamicValue.from` has made it from another. */
export function sourceOf(value: object): object | undefined {
  if (value instanceof SourcedValue) return value.values;
  return value instanceof Observable ? value.source : undefined;
}

/** What knows when a value is a last reading. */
interface Origin {
  readonly stale$: Observable<boolean>;
}

/** The address that a value comes from, or else the nearest value that was told when it is stale. */
export function originOf(value?: object): Origin | undefined {
  return (
    value && ((value as Partial<Origin>).stale$ ? (value as Origin) : originOf(sourceOf(value)))
  );
}
