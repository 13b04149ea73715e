import { streamKind } from '../errors/wording';
import { asBoolean, asNumber } from '../values/as-number';

/**
 * Gives a value in the form that an option takes, or else a {@link Misfit}.
 * @param isOwn The application has given the value itself, as by a property binding.
 */
export type Fit = (value: unknown, isOwn?: boolean) => unknown;

/** The options that show where a control stands. Any other is a setting. */
export const STATE = /^(value|state|expanded|checked|selected)$/;

/** What devices have for off, or for no reading. */
export const OFF_WORD = /^(off|no|nan)$/i;

/** What a value comes out as if it does not fit. */
export class Misfit {
  /** @param expected What would have fitted, as in "Expected a number". */
  constructor(readonly expected: string) {}
}

/** The types of decimal libraries, and dates, tell their number through `valueOf`. */
export function fitNumber(value: unknown): number | Misfit {
  const number = asNumber(value?.valueOf?.());
  return Number.isNaN(number) ? new Misfit('a number') : number;
}

/**
 * A setting, or the application's own state, may also be a condition, as in `[disabled]="reason"`.
 * "OFF" is never taken for true, though it is as good a reason to disable as any.
 */
export function fitBoolean(value: unknown, option: string, isOwn?: boolean): boolean | Misfit {
  const saysOff = option !== 'disabled' && typeof value === 'string' && OFF_WORD.test(value);
  const isCondition = (isOwn || !STATE.test(option)) && !saysOff && !streamKind(value);
  return asBoolean(value) ?? (isCondition ? !!value : new Misfit('true, false or a number'));
}

/** An object fits if it has text of its own, as a date, a URL or a list of names has. */
export function fitText(value: unknown): unknown {
  const isTextless =
    Object(value) === value && /\[object /.test((value as object).toString?.() ?? '[object ');
  return isTextless && !streamKind(value) ? new Misfit('text') : fitAnything(value);
}

/** For an option of no known type. Some values are a mistake everywhere. */
export function fitAnything(value: unknown): unknown {
  return Number.isNaN(value) || streamKind(value) ? new Misfit('a plain value') : value;
}

/** @param type As `typeof` names it. */
export function fitType(type: string, value: unknown, option = 'value', isOwn?: boolean): unknown {
  if (type === 'boolean') return fitBoolean(value, option, isOwn);
  if (type === 'number') return fitNumber(value);
  // A choice of several may start as empty text.
  return type === 'string' && !Array.isArray(value) ? fitText(value) : fitAnything(value);
}

export function isNothing(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}
