// Text as a display of ASCII has room for it.
import { CELL } from './protocol';

/** The last character of a cell keeps it apart from the next. */
const ROOM = CELL - 1;

/** No more of a name than this is looked at. */
const MAX_NAME = 100;

// prettier-ignore
const SPELT: Readonly<Record<string, string>> = { ß: 'ss', ø: 'o', Ø: 'O', æ: 'ae', Æ: 'AE', ł: 'l', Ł: 'L', μ: 'u', '−': '-', '–': '-', '°': '' };

/** Drops spaces and then vowels, from the right. A number at the end stays, since it tells "Overhead 1" from "Overhead 2". */
export function nameText(name: string): string {
  let text = ascii(name.slice(0, MAX_NAME)).trim();
  for (const spare of [/^(.*)[ _-]/, /^(.+)[aeiou]/])
    while (text.length > ROOM && spare.test(text)) text = text.replace(spare, '$1');
  const ending = /(\d{1,3}|(?<=[a-z])[A-Z])$/.exec(text)?.[0] ?? '';
  return text.length > ROOM ? text.slice(0, ROOM - ending.length) + ending : text;
}

/** Drops the space before the unit, and then the unit but for a "k". Digits are never cut off before the point. */
export function valueText(value: string): string {
  const text = ascii(value).trim();
  const [, number, unit] = /^([-+]?(?:[\d.]+|inf)) ?(.*)$/.exec(text) ?? [];
  if (number === undefined) return nameText(text);
  const prefix = /^[kM]./.test(unit) ? unit[0] : '';
  // Levels keep one form all along the fader.
  const forms = /^dB/.test(unit) ? [number] : [text, number + unit, number + prefix];
  const rounded = [2, 1, 0].map((decimals) => Number(number).toFixed(decimals) + prefix);
  return [...forms, ...rounded].find((form) => form.length <= ROOM) ?? '#'.repeat(ROOM);
}

function ascii(text: string): string {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').replace(/\s/g, ' ');
  return plain.replace(/[^ -~]/gu, (letter) => SPELT[letter] ?? '?');
}
