// What a key or a notch of the wheel means. AUX steps by 1, or by 1 px, whatever the range and `snap`.
import { clamp, withoutTail } from '../../values/rounding';
import { InternalRange, InternalWidget } from '../aux-internals';
import { OptionWriter } from '../option-writer';
import { positionOf, rangeOf } from '../ranges';

/** Shares of the travel. */
const LARGEST_STEP = 1 / 20;
const USUAL_STEP = 1 / 100;
const PAGE = 1 / 10;

type Modifiers = Pick<MouseEvent, 'altKey' | 'ctrlKey' | 'shiftKey'>;

/** One step of one option. */
export class Step {
  private readonly range: InternalRange;
  private readonly rate: number;

  /** @param direction 1 towards `max`, or -1 towards `min`. */
  constructor(
    private readonly widget: InternalWidget,
    option: string,
    private readonly direction: number,
    { altKey, ctrlKey, shiftKey }: Modifiers,
    readonly from = positionOf(widget, option),
  ) {
    this.range = rangeOf(widget, option);
    const { shift_down, shift_up } = this.range.options;
    this.rate = ctrlKey || altKey ? shift_down : shiftKey ? shift_up : 1;
  }

  /** By the `step` that is given, or by 1 if that is little. */
  byValue(): number {
    const { from, rate } = this;
    const { step, transformation } = this.range.options;
    const to = from + this.direction * (step || 1) * rate;
    if (this.isStepGiven()) return withoutTail(to, from);
    const end = this.snapped(to);
    const share = Math.abs(transformation.valueToCoef(end) - transformation.valueToCoef(from));
    // An end of the range may have cut the step short, which does not make it a small one.
    const isSmall = share <= LARGEST_STEP * Math.min(rate, Math.abs(end - from)) + 1e-12;
    return isSmall ? to : this.byShare(USUAL_STEP * rate);
  }

  /** By `step` pixels of the handle's travel. */
  byPixels(): number {
    const { step, basis } = this.range.options;
    const share = (step || 1) / basis;
    return this.byShare(this.rate * (this.isStepGiven() ? share : Math.min(share, LARGEST_STEP)));
  }

  byShare(share = PAGE): number {
    const { transformation, reverse } = this.range.options;
    const way = reverse ? -this.direction : this.direction;
    const position = clamp(transformation.valueToCoef(this.from) + way * share, 0, 1);
    return withoutTail(transformation.coefToValue(position), this.from);
  }

  /** Where a step to `to` ends, which is at least one `snap` on. */
  endOf(to: number): number {
    const { from } = this;
    let end = this.snapped(to);
    // Doubling cannot pass the next value, however uneven a list of them is.
    for (let factor = 2; end === from && factor < 1e12; factor *= 2) {
      end = this.snapped(from + this.direction * Math.abs(to - from) * factor);
    }
    return end;
  }

  snapped(value: number): number {
    const { min, max, snap_module } = this.range.options;
    return snap_module.snap(clamp(value, min, max));
  }

  /** A knob's `step` and a chart's are 1 unless they are given, and all others 0. */
  private isStepGiven(): boolean {
    const { widget } = this;
    const { step } = this.range.options;
    if (step !== 1) return Boolean(step);
    return !widget.onWheel && (!widget.circular || OptionWriter.hasOwn(widget, 'step'));
  }
}
