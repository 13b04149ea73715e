import { isSignal } from '@angular/core';
import { DynamicValue, ɵhasMethod as hasMethod } from 'ngx-aux';

/** A target's address, or else what kind of target it is. */
export function nameOfTarget(target: unknown): string {
  return typeof target === 'string' ? target : (kindOf(target) ?? '');
}

/** What a source or sink is called. A plain value is neither. */
export function kindOf(thing: unknown): string | undefined {
  if (isSignal(thing)) return 'a signal';
  if (hasMethod(thing, 'grab')) return (thing as { address?: string }).address ?? 'a parameter';
  if (thing instanceof DynamicValue) {
    const { address } = thing as { address?: unknown };
    return typeof address === 'string' ? address : 'a dynamic value';
  }
  if (hasMethod(thing, 'subscribe'))
    return hasMethod(thing, 'next') ? 'a subject' : 'an observable';
  if (hasMethod(thing, 'then')) return 'a promise';
  return hasMethod(thing, 'next') ? 'an observer' : undefined;
}
