import { clamp } from '../values/rounding';
import { AuxDescription, isDecibels } from './description';

const PREFIXES: Readonly<Record<string, number>> = {
  k: 1e3,
  K: 1e3,
  M: 1e6,
  m: 1e-3,
  u: 1e-6,
  µ: 1e-6,
  μ: 1e-6,
};
/** The units that take a prefix, and what follows it. */
const METRIC = /^([kMmuµμ]?)(Hz|s|m|V|W)$/;
/** A sign, digits with a point or comma, and the rest. */
const TYPED = /^([+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?)\s*(.*)$/i;

/** A number with its unit, in as many digits as its steps and size call for. */
export function formatNumber(value: number, description: AuxDescription, step?: number): string {
  const { unit = '' } = description;
  if (!Number.isFinite(value)) return withUnit(String(value).replace('Infinity', 'inf'), unit);
  // What rounds to 1000 is written as 1000 is.
  if (Math.abs(value) >= 999.5 && (unit === 'Hz' || unit === 'ms')) {
    return withUnit(
      fixed(value / 1000, Math.abs(value) < 9995 ? 2 : 1),
      unit === 'Hz' ? 'kHz' : 's',
    );
  }
  return withUnit(fixed(value, decimalsOf(value, description, step)), unit);
}

export function withUnit(text: string, unit = ''): string {
  return unit === '' || /^[:°]/.test(unit) ? text + unit : `${text} ${unit}`;
}

/** Reads `2k`, `1k97`, `-6,5 dB`, or `1.5 s` where the unit is ms. Another unit gives `undefined`. */
export function parseNumber(typed: string, unit = ''): number | undefined {
  const text = typed
    .trim()
    .replace(/^[−–]/, '-')
    .replace(/^(\d+)k(\d+)/i, '$1.$2k');
  if (/^-\s*(inf(inity)?|∞|oo)\s*(dB\w*)?$/i.test(text)) return -Infinity;
  const [, digits, suffix] = TYPED.exec(text) ?? [];
  if (digits === undefined) return undefined;
  // A comma may stand before decimals or thousands, and a guess could be a thousand times off.
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(digits)) return undefined;
  const factor = factorOf(suffix, unit);
  return factor && Number((Number(digits.replace(',', '.')) * factor).toPrecision(15));
}

function factorOf(suffix: string, unit: string): number | undefined {
  const isSame = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
  if (suffix === '' || isSame(suffix, unit)) return 1;
  const [, prefix = '', base] = METRIC.exec(unit) ?? [];
  if (base === undefined) {
    if (isSame(suffix, 'dB') && isDecibels({ unit })) return 1;
    return isSame(suffix, 'k') || isSame(suffix, `k${unit}`) ? 1000 : undefined;
  }
  const own = PREFIXES[prefix] ?? 1;
  if (isSame(suffix, base)) return 1 / own;
  const [typed, rest] = [PREFIXES[suffix[0]], suffix.slice(1)];
  if (typed === undefined || !(rest === '' || isSame(rest, base))) return undefined;
  // Where the unit is ms, "2k" is 2,000 of them.
  return rest === '' && typed > 1 && own < 1 ? typed : typed / own;
}

function decimalsOf(value: number, description: AuxDescription, step?: number): number {
  const exact = [0, 1, 2, 3].find((decimals) =>
    [step ?? NaN, description.min ?? 0].every((it) => Math.abs(+it.toFixed(decimals) - it) < 1e-9),
  );
  if (exact !== undefined) return exact;
  if (isDecibels(description)) return 1;
  // Three digits: of the value on a logarithm, and otherwise of the range, so that the point stays put.
  const { min = value, max = value, law = 'linear' } = description;
  const size = law === 'linear' ? Math.max(Math.abs(min), Math.abs(max)) : Math.abs(value);
  return size === 0 ? 0 : clamp(2 - Math.floor(Math.log10(size * 1.0005)), 0, 8);
}

function fixed(value: number, decimals: number): string {
  return value.toFixed(decimals).replace(/^-(?=[0.]*$)/, '');
}
