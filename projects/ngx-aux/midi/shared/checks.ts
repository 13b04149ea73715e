import { describeValue } from 'ngx-aux/backends';

/** What a field may hold: a test, and the same in words. */
export type Rule = readonly [fits: (value: unknown) => boolean, words: string];

export const ANYTHING: Rule = [() => true, 'anything'];
export const BOOLEAN: Rule = [(value) => typeof value === 'boolean', 'true or false'];
export const TEXT: Rule = [(value) => typeof value === 'string', 'text'];

export function whole(min: number, max: number): Rule {
  return [
    (value) => Number.isInteger(value) && Number(value) >= min && Number(value) <= max,
    `a whole number from ${min} to ${max}`,
  ];
}

export function oneOf(...values: readonly unknown[]): Rule {
  const words = values.map((value) => JSON.stringify(value)).join(' or ');
  return [(value) => values.includes(value), words];
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * Throws unless it is an object whose fields are all known, and keep their rules.
 * @param what Names the object in an error.
 */
export function checkFields(
  what: string,
  object: unknown,
  rules: Readonly<Record<string, Rule>>,
  required: readonly string[] = [],
): asserts object is Record<string, unknown> {
  if (!isRecord(object))
    throw new TypeError(`${what} must be an object, not ${describeValue(object)}.`);
  const names = Object.keys(rules);
  for (const [name, [fits, words]] of Object.entries(rules)) {
    const value = object[name];
    if (value === undefined ? required.includes(name) : !fits(value))
      throw new TypeError(`${what}: "${name}" must be ${words}, not ${describeValue(value)}.`);
  }
  const stray = Object.keys(object).find((name) => !names.includes(name));
  if (stray === undefined) return;
  throw new TypeError(`${what} has no field ${describeValue(stray)}. It has ${names.join(', ')}.`);
}

/** Whether a text is a whole address, such as `desk:gain`. */
export function isAddress(text: unknown): text is string {
  return typeof text === 'string' && /^(\/|[^\s:/]+:)\S/.test(text);
}
