import { checkJson } from './check-json';

/**
 * `JSON.stringify`, except that it refuses what that would lose, such as a `Map`. Infinities are
 * written as `1e999` and `-1e999`, which are valid JSON and which `JSON.parse` reads back.
 */
export function toJson(value: unknown): string {
  if (typeof value === 'object') checkJson(value);
  let marker = '';
  const text: string | undefined = JSON.stringify(value, (_, item: unknown) => {
    if (typeof item !== 'number' || Number.isFinite(item)) return item;
    if (Number.isNaN(item)) throw new TypeError('NaN cannot be written as JSON.');
    // Random, so that no string in the value can pass for it.
    marker ||= `infinity ${Math.random()}`;
    return item > 0 ? marker : `-${marker}`;
  });
  if (text === undefined) throw new TypeError(`JSON has no value of type ${typeof value}.`);
  if (!marker) return text;
  return text.replaceAll(`"${marker}"`, '1e999').replaceAll(`"-${marker}"`, '-1e999');
}

/** Reads JSON, or else plain text. Text that opens like JSON and does not parse is damaged. */
export function fromJsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    if (!/^\s*["[{]/.test(text)) return text;
    throw new SyntaxError('It holds damaged JSON.', { cause });
  }
}
