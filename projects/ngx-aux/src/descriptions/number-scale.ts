import { describeValue } from '../errors/wording';
import { asNumber } from '../values/as-number';
import { clamp } from '../values/rounding';
import { refuse } from './check-description';
import { Conversion, conversionOf } from './conversions';
import { AuxDescription, isDecibels } from './description';
import { Grid, gridOf } from './grid';
import { Law, lawOf } from './laws';
import { AuxScale } from './scale';
import { formatNumber, parseNumber } from './units';

/** How far a 32-bit float may be off, as a share of a step. */
const STEP_NOISE = 0.01;

/** The scale of a number. */
export class NumberScale implements AuxScale<number> {
  readonly type = 'number';
  readonly choices = [];
  readonly hasPositions: boolean;
  readonly count: number | undefined;
  readonly silence: number | undefined;

  private readonly law?: Law;
  private readonly grid?: Grid;
  private readonly conversion: Conversion;
  private readonly lowest: number;
  private readonly highest: number;
  /** Values up to the floor are silence, or from the ceiling, as for an attenuator. NaN is none. */
  private readonly floor: number = NaN;
  private readonly ceiling: number = NaN;
  /** What the device's silence converts to, before it is called `-Infinity`. */
  private readonly silentAt: number = NaN;
  private readonly takesAnything: boolean;

  constructor(readonly description: AuxDescription) {
    const { min = -Infinity, max = Infinity, silent, device } = description;
    const law = (this.law = lawOf(description));
    const grid = (this.grid = gridOf(description, law));
    this.conversion = conversionOf(description, law, grid);
    this.takesAnything = typeof device === 'object' && 'fromDevice' in device;
    this.hasPositions = law !== undefined;
    this.count = grid && law ? grid.last + 1 : undefined;
    this.lowest = law ? Math.min(law.start, law.end) : min;
    this.highest = law ? Math.max(law.start, law.end) : max;
    if (silent !== undefined) {
      const at = (this.silentAt = this.conversion.read(silent as number));
      if (typeof at !== 'number' || Number.isNaN(at)) refuse('silent', 'converts to no number');
      const isAtTop = at >= this.highest || (law && this.highest - at < at - this.lowest);
      if (isAtTop) this.ceiling = Math.min(at, this.highest);
      else this.floor = Math.max(at, this.lowest);
      // Where nothing is converted, the end of the range reads back as it was written.
      const isAsIs = (device ?? 'value') === 'value' && at >= this.lowest;
      this.silence = !isAtTop && !isAsIs && isDecibels(description) ? -Infinity : at;
    }
    const usual = description.default as number | undefined;
    if (usual !== undefined && usual !== this.silence && this.limited(usual) !== usual) {
      refuse('default', `is ${usual}, but must be from ${this.lowest} to ${this.highest}`);
    }
  }

  toPosition(value: number): number {
    return clamp(this.travel().positionOf(this.limited(value)), 0, 1);
  }

  fromPosition(position: number): number {
    return this.orSilence(this.travel().valueAt(clamp(position, 0, 1)));
  }

  snap(value: number): number {
    return this.orSilence(this.onGrid(this.limited(value)));
  }

  within(value: number, min: number, max: number): number {
    const { grid } = this;
    const wanted = this.limited(clamp(value, min, max));
    let found = this.onGrid(wanted);
    if (grid && found < min) found = this.neighbour(found, 1);
    // Where no step lies between the bounds, the ceiling is the one to keep.
    if (grid && found > max) found = this.neighbour(found, -1);
    return this.orSilence(found);
  }

  fromDevice(deviceValue: unknown): number {
    let given = deviceValue;
    if (typeof given !== 'number' && !(this.takesAnything && given !== undefined)) {
      given = asNumber(deviceValue);
      if (Number.isNaN(given)) return deviceValue as number;
    }
    const value = this.conversion.read(given as number);
    if (this.silence === undefined) return value;
    const isSilent = Number.isNaN(this.floor) ? value >= this.silentAt : value <= this.silentAt;
    return isSilent ? this.silence : value;
  }

  toDevice(value: number): unknown {
    const snapped = this.snap(asNumber(value));
    if (snapped === this.silence) return this.description.silent;
    if (Number.isFinite(snapped) || (snapped < 0 && isDecibels(this.description))) {
      return this.conversion.write(snapped);
    }
    const kind = Number.isNaN(snapped) ? 'a number' : 'a finite number';
    throw new TypeError(`The value must be ${kind}, not ${describeValue(value)}.`);
  }

  took(written: unknown, reported: unknown): boolean | undefined {
    const [asked, got] = [this.fromDevice(written), this.fromDevice(reported)];
    if (typeof asked !== 'number' || typeof got !== 'number') return undefined;
    if (asked === got || this.snap(asked) === got) return true;
    const { grid, law } = this;
    const wanted = this.limited(asked);
    const found = got === this.silence ? this.limited(got) : got;
    if (!grid) {
      const size = law ? this.highest - this.lowest : Math.abs(wanted);
      const noise = 1e-6 * (this.description.law === 'log' ? wanted : size);
      return Math.abs(wanted - found) <= noise || undefined;
    }
    const index = grid.indexOf(found);
    const distance = Math.abs(grid.indexOf(wanted) - index);
    const isOnStep = Math.abs(index - Math.round(index)) < STEP_NOISE;
    if (distance < STEP_NOISE + (isOnStep ? 0.5 : 0)) return true;
    // A device may cut off, where we round.
    return distance < 1 - STEP_NOISE ? undefined : false;
  }

  format(value: number): string {
    const { description, law, count } = this;
    if (typeof value !== 'number') return String(value ?? '');
    if (value === this.silence || (value === -Infinity && !Number.isNaN(this.floor))) {
      const isLevel = isDecibels(description) && !Number.isNaN(this.floor);
      const word = isLevel ? formatNumber(-Infinity, description) : 'Off';
      return description.silentLabel ?? word;
    }
    const isEven = law && count && (description.law ?? 'linear') === 'linear';
    const step = isEven ? (this.highest - this.lowest) / (count - 1) : undefined;
    return formatNumber(value, description, description.step ?? step);
  }

  parse(text: string): number | undefined {
    const { silence, description } = this;
    const words = ['off', 'silent', description.silentLabel?.toLowerCase()];
    if (silence !== undefined && words.includes(text.trim().toLowerCase())) return silence;
    return parseNumber(text, description.unit);
  }

  private travel(): Law {
    if (this.law) return this.law;
    throw new RangeError('This value has no position. Give its description "min" and "max".');
  }

  private limited(value: number): number {
    return clamp(value, this.lowest, this.highest);
  }

  private orSilence(value: number): number {
    return value <= this.floor || value >= this.ceiling ? this.silence! : value;
  }

  private onGrid(value: number): number {
    const { grid } = this;
    if (!grid || !Number.isFinite(value)) return value;
    return grid.valueAt(clamp(Math.round(grid.indexOf(value)), grid.first, grid.last));
  }

  /** The next step up (1) or down (-1), if the range has one. */
  private neighbour(value: number, direction: number): number {
    const grid = this.grid!;
    const index = Math.round(grid.indexOf(value)) + direction * grid.direction;
    return grid.valueAt(clamp(index, grid.first, grid.last));
  }
}
