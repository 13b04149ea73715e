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
const FACTORS = [1e6, 1e3, 1, 1e-2, 1e-3, 1e-6];

/** These may follow a number in a field that shows no unit. */
const USUAL_UNIT = /(dB|Hz|ms|s|%|°)$/i;

/**
 * The value that the user means, or NaN if there is none, or more than one.
 * @param shown The field's text before the user typed.
 */
export function readNumber(text: string, shown: string, format: Format): number {
  const { numbers = [], suffix = '' } = quantityOf(text) ?? {};
  // The field's own way to group thousands, as in "2.500 Hz".
  const whole = parseInt(text.replace(/[.,]/g, ''));
  if (whole && `${format(whole)} `.startsWith(`${text} `)) return whole;
  const shownSuffix = quantityOf(shown)?.suffix ?? '';
  const values = numbers.flatMap((number) => valueOf(number, suffix, shownSuffix, format) ?? []);
  return values.length === 1 ? values[0] : NaN;
}

/** @param shown The suffix that the field showed, which a bare number has unless it stands for itself. */
function valueOf(
  number: number,
  suffix: string,
  shown: string,
  format: Format,
): number | undefined {
  if (!Number.isFinite(number)) return number;
  const text = format(number);
  const { numbers: [said] = [], suffix: own = '' } = quantityOf(text) ?? {};
  // No arithmetic applies to a word such as "off" or "L 50". But a factor of 0 is not 0 dB.
  const isWord = text !== undefined && !Number.isFinite(said) && (number || !said);
  if (isWord && (!suffix || ratioOf(suffix, shown) === 1)) return number;

  const showsAs = (value: number, unit: string, wanted = number): boolean =>
    shows(quantityOf(format(value)), value, wanted, unit);
  // Any small value is shown as 0, which proves nothing. So the largest guess comes first, too.
  if (said && showsAs(number, suffix || own)) return number;
  const guesses = FACTORS.map((factor) => withoutTail(number * factor, 0));
  // A bare 1500 is shown as "1.5 kHz", and -50 perhaps as "50 L".
  const isItself =
    !suffix &&
    said &&
    (own !== shown || [-1, 1e-3].some((it) => showsAs(number, own, number * it)));
  return guesses.find((it) => showsAs(it, suffix || shown)) ?? (isItself ? number : undefined);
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

/** Whether what a format has made of `value` is so many of that unit, give or take its rounding. */
function shows(result: Quantity | undefined, value: number, number: number, unit: string): boolean {
  if (!result) return false;
  const { numbers, precision, suffix } = result;
  const said = numbers.find((it) => Math.abs(it - value) < 1) ?? numbers[0];
  const wanted = number * ratioOf(unit, suffix);
  return Math.abs(said - wanted) < Math.max(0.99 * precision, Math.abs(wanted) / 20);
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
