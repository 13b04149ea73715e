import { describeValue } from 'ngx-aux/backends';

/** Why a parameter is stale. */
export const UNREACHABLE = 'Its device is out of reach, or does not have that address.';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** @param method Names the call in an error. */
export function checkOptions(method: string, options: unknown, names: readonly string[]): void {
  const known = names.map((name) => `"${name}"`).join(', ');
  if (!isRecord(options)) {
    throw new TypeError(
      `${method} takes an object with the options ${known}, not ${describeValue(options)}.`,
    );
  }
  const stray = Object.keys(options).find((name) => !names.includes(name));
  if (stray === undefined) return;
  throw new TypeError(`${method} has no option ${describeValue(stray)}. It has ${known}.`);
}

/** @param what Names the argument in an error. */
export function listOf<T>(what: string, items: Iterable<T>): T[] {
  if (typeof items === 'object' && items !== null && Symbol.iterator in items) return [...items];
  throw new TypeError(`${what} must be a list, not ${describeValue(items)}.`);
}

export function errorOf(cause: unknown): Error {
  return cause instanceof Error ? cause : new Error(String(cause), { cause });
}
