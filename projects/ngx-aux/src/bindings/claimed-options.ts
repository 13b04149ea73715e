import { InjectionToken } from '@angular/core';

/** Provided on an element by a directive that sets these options itself, from its own inputs. */
export const CLAIMED_OPTIONS = new InjectionToken<readonly string[]>('CLAIMED_OPTIONS');
