import { isDecibels } from '../../descriptions/description';
import { Law, lawOf } from '../../descriptions/laws';
import { AuxScale, Scale } from '../../descriptions/scale';
import { scaleOf } from '../../descriptions/scale-of';
import { clamp, withoutTail } from '../../values/rounding';
import { byIndex, typedValue } from './conversions';
import { Conversions } from './set-up';

/** What Shift makes of a move. */
export const FINE = 0.2;

/** Shares of the travel. */
const KEY = 0.01;
const PAGE = 0.1;

/** A description as numbers on a travel. A choice or a switch is the number of its entry. */
export class Dial {
  readonly numbers: AuxScale<number>;
  readonly law: Law | undefined;
  readonly lowest: number | undefined;
  readonly highest: number | undefined;
  readonly isFalling: boolean;
  readonly conversions: Conversions;

  constructor(readonly scale: Scale) {
    const isNumber = scale.type === 'number';
    const max = Math.max(1, scale.choices.length - 1);
    this.numbers = isNumber ? (scale as AuxScale<number>) : scaleOf({ min: 0, max, step: 1 });
    this.conversions = isNumber ? {} : byIndex(scale);
    const { description } = this.numbers;
    const law = (this.law = lawOf(description));
    this.lowest = law ? Math.min(law.start, law.end) : description.min;
    this.highest = law ? Math.max(law.start, law.end) : description.max;
    this.isFalling = law !== undefined && law.start > law.end;
  }

  get isLinear(): boolean {
    return (this.numbers.description.law ?? 'linear') === 'linear';
  }

  /** The distance between two values, if it is the same everywhere. */
  get step(): number | undefined {
    const { law, numbers } = this;
    const { step, steps } = numbers.description;
    return law && steps && this.isLinear
      ? withoutTail(Math.abs(law.end - law.start) / (steps - 1), 0)
      : step;
  }

  /** Where a reset goes. */
  get usual(): number | undefined {
    const usual = this.scale.description.default;
    return usual === undefined ? undefined : this.numberOf(usual);
  }

  readonly format = (shown: number): string => {
    const { scale, conversions } = this;
    if (conversions.fromOption) return scale.format(conversions.fromOption(shown));
    const isSilent = scale.silence !== undefined && scale.snap(shown) === scale.silence;
    return scale.format(isSilent ? scale.silence : shown);
  };

  /** NaN for text that must not be sent. */
  readonly parse = (text: string): number => {
    const value = typedValue(this.scale, text);
    return value === undefined ? NaN : this.numberOf(this.scale.snap(value));
  };

  /** Where a key leads, which is at least one step on. `undefined` for a key that moves nothing. */
  afterKey(key: string, from: number, rate: number): number | undefined {
    const { law, numbers } = this;
    if (!law || !/^(Arrow|Page|Home$|End$)/.test(key)) return undefined;
    if (key === 'Home' || key === 'End') return key === 'Home' ? law.start : law.end;
    const way = /Up|Right/.test(key) ? 1 : -1;
    const up = this.isFalling ? -way : way;
    const size = key.startsWith('Page') ? undefined : this.keySize(law);
    const share = key.startsWith('Page') ? PAGE : KEY * rate;
    const wanted = size
      ? this.beside(from, size * rate * up)
      : numbers.fromPosition(numbers.toPosition(from) + way * share);
    const to = this.finite(numbers.snap(wanted));
    if ((to - from) * up > 0) return to;
    const past = from + up * Math.abs(law.end - law.start) * 1e-9;
    return this.finite(
      up > 0 ? numbers.within(past, past, Infinity) : numbers.within(past, -Infinity, past),
    );
  }

  /** A control has silence at its end. */
  finite(value: number): number {
    return clamp(value, this.lowest ?? -Infinity, this.highest ?? Infinity);
  }

  /** A round number near a hundredth of the range, where equal steps in value make sense. */
  private keySize({ start, end }: Law): number | undefined {
    const span = Math.abs(end - start);
    if (isDecibels(this.numbers.description) && span >= 12) return span > 40 ? 1 : 0.5;
    if (!this.isLinear) return undefined;
    const power = 10 ** Math.floor(Math.log10(span * KEY) + 1e-9);
    return power * ([5, 2].find((it) => it * power <= span * KEY * 1.001) ?? 1);
  }

  /** Counts from the round number that a step stands for, as -0.01 dB does for 0, so that errors do not add up. */
  private beside(from: number, distance: number): number {
    const round = Math.round(from / distance) * distance;
    return withoutTail((this.numbers.snap(round) === from ? round : from) + distance, from);
  }

  private numberOf(value: unknown): number {
    const { toOption } = this.conversions;
    return toOption ? (toOption(value) as number) : this.finite(value as number);
  }
}
