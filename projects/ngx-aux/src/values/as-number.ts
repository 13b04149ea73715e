const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const INFINITE = /^[+-]?inf(inity)?$/i;

/** A number, or text that is nothing but one. `Number` would also take `null`, `''` and `[]`. */
export function asNumber(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  const text = typeof value === 'string' ? value.trim() : '';
  if (INFINITE.test(text)) return text[0] === '-' ? -Infinity : Infinity;
  return DECIMAL.test(text) ? Number(text) : NaN;
}

/** A boolean, its name, or a number, since many devices report 0 and 1. Otherwise `undefined`. */
export function asBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  if (value === 'true' || value === 'false') return value === 'true';
  const number = asNumber(value);
  return Number.isNaN(number) ? undefined : number !== 0;
}
