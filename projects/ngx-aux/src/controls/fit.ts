import { streamKind } from '../errors/wording';
import { asBoolean, asNumber } from '../values/as-number';
import { isPlainData } from '../values/same-value';

/** Gives a value in the form that an option takes, or else a {@link Misfit}. */
export type Fit = (value: unknown) => unknown;

/** What a value comes out as if it does not fit. */
export class Misfit {
  /** @param expected What would have fitted, as in "Expected a number". */
  constructor(readonly expected: string) {}
}

export function fitNumber(value: unknown): number | Misfit {
  const number = asNumber(value);
  return Number.isNaN(number) ? new Misfit('a number') : number;
}

export function fitBoolean(value: unknown): boolean | Misfit {
  return asBoolean(value) ?? new Misfit('true, false or a number');
}

/** For an option of no known type. Some values are a mistake everywhere. */
export function fitAnything(value: unknown): unknown {
  return Number.isNaN(value) || streamKind(value) ? new Misfit('a plain value') : value;
}

/** @param type As `typeof` names it. */
export function fitType(type: string, value: unknown): unknown {
  if (type === 'boolean') return fitBoolean(value);
  if (type === 'number') return fitNumber(value);
  // A choice of several may start as empty text.
  const isRecord = isPlainData(value) && !Array.isArray(value);
  return type === 'string' && isRecord ? new Misfit('text') : fitAnything(value);
}

export function isNothing(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}
