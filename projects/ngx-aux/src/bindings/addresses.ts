import { InjectionToken } from '@angular/core';
import { Target } from '../hold/target';

/** A value that the store has given out. Bound as an object, it is still its address. */
export interface AddressedValue {
  readonly target: Target;
}

/**
 * How directives reach the store without importing it. The function takes a whole address, and
 * throws for a malformed one.
 */
export const AUX_ADDRESSES = new InjectionToken<(address: string) => Target>('AUX_ADDRESSES');
