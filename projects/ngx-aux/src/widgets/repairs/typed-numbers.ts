// What a typed text means. Only the field's format knows its unit, so each guess is checked with that.
import { asNumber } from '../../values/as-number';
import { withoutTail } from '../../values/rounding';

/** How to show a value, or nothing for one that the field cannot have. */
export type Format = (value: number) => string | undefined;

interface Quantity {
  /** Two for `1,500`, whose comma may stand before decimals or thousands. */
  readonly numbers: number[];
  /** What the last digit is worth. */
  readonly precision: number;
  /** The prefix and the unit. */
  readonly suffix: string;
}

const PREFIXES: Record<string, number | undefined> = {
  '': 1,
  k: 1e3,
  K: 1e3,
  M: 1e6,
  m: 1e-3,
  u: 1e-6,
  µ: 1e-6,
  μ: 1e-6,
};

/** What a typed number may have to be multiplied by: for a prefix, or for a percentage. */
const FACTORS = [1, 1e3, 1e-3, 1e6, 1e-6, 1e-2];

/** These may follow a number in a field that shows no unit. */
const USUAL_UNIT = /(dB|Hz|ms|s|%|°)$/i;

/**
 * The value that the user means, or NaN if there is none, or more than one.
 * @param shown The field's text before the user typed.
 */
export function readNumber(text: string, shown: string, format: Format): number {
  const { numbers = [], suffix = '' } = quantityOf(text) ?? {};
  const shownSuffix = quantityOf(shown)?.suffix ?? '';
  const isShownUnit = !suffix || ratioOf(suffix, shownSuffix) === 1;
  const values = numbers.flatMap((number) => {
    if (!Number.isFinite(number)) return number;
    const text = format(number);
    const result = quantityOf(text);
    // No arithmetic applies to the like of "off", "L 50" or "1:4".
    if (text !== undefined && isShownUnit && !Number.isFinite(result?.numbers[0])) return number;
    if (result && !suffix && standsForItself(number, result, shownSuffix)) return number;
    return valueOf(number, suffix || shownSuffix, format) ?? [];
  });
  return values.length === 1 ? values[0] : NaN;
}

/** A bare number is the value, unless the field would show that as another number of the same unit. */
function standsForItself(number: number, result: Quantity, shownSuffix: string): boolean {
  // "50 L" may stand for -50, and "1.5 kHz" does for 1500.
  const readings = [number, -number, number / 1e3];
  return result.suffix !== shownSuffix || readings.some((it) => shows(result, number, it));
}

function valueOf(number: number, suffix: string, format: Format): number | undefined {
  return FACTORS.map((factor) => withoutTail(number * factor, 0)).find((guess) => {
    const result = quantityOf(format(guess));
    return result && shows(result, guess, number * ratioOf(suffix, result.suffix));
  });
}

/** How many of the shown unit one of the typed unit is, or NaN if they measure different things. */
function ratioOf(typed: string, shown: string): number {
  // A lone "m" is the metre.
  const unit = shown.replace(/^([kKM]|[muµμ](?=.))/, '').toLowerCase();
  const factorOf = (suffix: string): number => {
    if (!unit) return PREFIXES[suffix.replace(USUAL_UNIT, '')] ?? NaN;
    return (
      PREFIXES[suffix.toLowerCase().endsWith(unit) ? suffix.slice(0, -unit.length) : suffix] ?? NaN
    );
  };
  return typed.toLowerCase() === shown.toLowerCase() ? 1 : factorOf(typed) / factorOf(shown);
}

/** Whether the text that a format has made of `value` says `number`, give or take its rounding. */
function shows({ numbers, precision }: Quantity, value: number, number: number): boolean {
  const said = numbers.find((it) => Math.abs(it - value) < 1) ?? numbers[0];
  return Math.abs(said - number) < Math.max(0.99 * precision, Math.abs(number) / 20);
}

function quantityOf(text = ''): Quantity | undefined {
  const [, digits, suffix] =
    /^([+-]?(?:inf(?:inity)?|[\d.,]+(?:e[+-]?\d+)?))(?![:\d.,])\s*(.*)$/i.exec(
      text.trim().replace('−', '-').replace('∞', 'inf'),
    ) ?? [];
  if (!digits) return undefined;
  const isGrouped = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(digits);
  const readings = [digits.replace(',', '.'), isGrouped && digits.replaceAll(',', '')];
  return {
    numbers: readings.map(asNumber).filter((it) => !Number.isNaN(it)),
    precision: 0.1 ** (/[.,](\d*)$/.exec(digits)?.[1].length ?? 0),
    suffix: suffix.replace(/^dB\w*$/i, 'dB'),
  };
}
