import { describeValue } from '../errors/wording';
import { asBoolean, asNumber } from '../values/as-number';
import { clamp } from '../values/rounding';
import { refuse } from './check-description';
import { AuxChoice, AuxDescription } from './description';
import { AuxScale } from './scale';
import { parseNumber, withUnit } from './units';

/** The scale of a choice, or of a switch, which is the choice of `false` and `true`. */
export class ChoiceScale implements AuxScale {
  readonly hasPositions = true;
  readonly choices: readonly AuxChoice[];
  readonly count: number;
  readonly silence: unknown;

  /** The index at position 1. */
  private readonly last: number;

  constructor(
    readonly description: AuxDescription,
    readonly type: 'choice' | 'switch',
  ) {
    const { choices = ['Off', 'On'], unit, silent } = description;
    this.choices = choices.map((it, index) => {
      if (typeof it === 'object') return it;
      if (type === 'switch') return { value: index === 1, label: String(it) };
      return { value: it, label: typeof it === 'number' ? withUnit(String(it), unit) : it };
    });
    this.count = choices.length;
    this.last = Math.max(1, this.count - 1);
    this.silence = this.fromDevice(silent);
    for (const [field, value] of [
      ['silent', this.silence],
      ['default', description.default],
    ] as const) {
      if (description[field] === undefined || this.indexOf(value) >= 0) continue;
      refuse(field, `is ${describeValue(description[field])}, but must mean ${this.listed()}`);
    }
  }

  toPosition(value: unknown): number {
    return this.knownIndexOf(value) / this.last;
  }

  fromPosition(position: number): unknown {
    return this.choices[clamp(Math.round(position * this.last), 0, this.count - 1)]?.value;
  }

  snap(value: unknown): unknown {
    const index = this.indexOf(value);
    return index < 0 ? this.within(value, -Infinity, Infinity) : this.choices[index].value;
  }

  /** Bounds mean something only where the choices are numbers, as a compressor's ratios are. */
  within(value: unknown, min: number, max: number): unknown {
    const numbers = this.choices.map((it) => it.value).filter((it) => typeof it === 'number');
    if (typeof value !== 'number' || Number.isNaN(value) || numbers.length < this.count)
      return value;
    const allowed = numbers.filter((it) => it >= min && it <= max);
    const wanted = clamp(clamp(value, min, max), Math.min(...numbers), Math.max(...numbers));
    return (allowed.length > 0 ? allowed : numbers).reduce((best, it) =>
      Math.abs(it - wanted) < Math.abs(best - wanted) ? it : best,
    );
  }

  fromDevice(deviceValue: unknown): unknown {
    const { device = 'value' } = this.description;
    if (deviceValue === undefined) return undefined;
    if (typeof device === 'object' && 'fromDevice' in device) return device.fromDevice(deviceValue);
    if (device === 'value') return this.choices[this.indexOf(deviceValue)]?.value ?? deviceValue;
    const number = typeof deviceValue === 'boolean' ? Number(deviceValue) : asNumber(deviceValue);
    // An index that is not listed must not pass for a value that is.
    if (device === 'index') return this.choices[number]?.value ?? NaN;
    return this.fromPosition(device === 'inverted' ? 1 - number : number) ?? NaN;
  }

  toDevice(value: unknown): unknown {
    const { device = 'value' } = this.description;
    const index = this.knownIndexOf(value);
    const known = this.choices[index].value;
    if (typeof device === 'object' && 'toDevice' in device) return device.toDevice(known);
    if (device === 'value') return known;
    if (device === 'index') return index;
    return device === 'inverted' ? 1 - index / this.last : index / this.last;
  }

  took(written: unknown, reported: unknown): boolean | undefined {
    const index = this.indexOf(this.fromDevice(written));
    return index < 0 ? undefined : index === this.indexOf(this.fromDevice(reported));
  }

  format(value: unknown): string {
    return this.choices[this.indexOf(value)]?.label ?? String(value ?? '');
  }

  parse(text: string): unknown {
    const typed = text.trim().toLowerCase();
    const found =
      this.choices.find(({ label }) => label.toLowerCase() === typed) ??
      this.choices[this.indexOf(text.trim())] ??
      this.choices[this.indexOf(parseNumber(text, this.description.unit))];
    return found?.value;
  }

  /** A native select, and many a device, has a number as text. */
  private indexOf(value: unknown): number {
    if (this.type === 'switch') return [false, true].indexOf(asBoolean(value)!);
    const index = this.choices.findIndex((it) => it.value === value);
    if (index >= 0 || Object(value) === value) return index;
    return this.choices.findIndex((it) => String(it.value) === String(value));
  }

  private knownIndexOf(value: unknown): number {
    const index = this.indexOf(value);
    if (index >= 0) return index;
    throw new RangeError(`The value must be ${this.listed()}, not ${describeValue(value)}.`);
  }

  private listed(): string {
    const values = this.choices.slice(0, 20).map(({ value }) => describeValue(value));
    return `one of ${values.join(', ')}${this.count > 20 ? ', …' : ''}`;
  }
}
