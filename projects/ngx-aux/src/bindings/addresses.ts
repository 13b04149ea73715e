import { InjectionToken } from '@angular/core';
import { Observable } from 'rxjs';
import { DynamicValue } from '../values/dynamic-value';

/** The value at an address. */
export interface AddressedValue extends DynamicValue<unknown> {
  /** Whether the value is a last reading from a link that is down: now, and on each change. */
  readonly stale$: Observable<boolean>;
}

/**
 * How directives reach the store without importing it. The function takes a whole address, and
 * throws for a malformed one.
 */
export const AUX_ADDRESSES = new InjectionToken<(address: string) => AddressedValue>(
  'AUX_ADDRESSES',
);
