// The options by which an AUX fader, knob or meter takes a description's range.
import { isDecibels } from '../../descriptions/description';
import { Law } from '../../descriptions/laws';
import { withoutTail } from '../../values/rounding';
import { stepsOf } from './conversions';
import { Dial, FINE } from './dial';
import { Options, WidgetOptions } from './widget-options';

/** A list of more values would slow AUX down, and no hand could tell them apart. */
const MOST_STEPS = 5000;

/** AUX has no power law, so it gets this many straight lines in position, and as many in value. */
const LINES = 64;

/** The ends and the law. Where the template gives an end, the law is cut to fit. */
export function travelOptions(dial: Dial, widget: WidgetOptions): Options {
  const { law, lowest, highest, isFalling } = dial;
  const options: Options = {};
  if (lowest !== undefined) options['min'] = lowest;
  if (highest !== undefined) options['max'] = highest;
  const [min, max] = [widget.effective('min', lowest), widget.effective('max', highest)];
  if (!law || !(min! < max!)) return options;
  if (!dial.isLinear) options['scale'] = curveOf(dial, law, min!, max!);
  if (isFalling) Object.assign(options, { reverse: true, base: max });
  else if (min === -max!) options['base'] = 0;
  return Object.assign(options, tickOptions(dial, widget, min!, max!));
}

/** How it takes the user's input. AUX makes Shift coarse. */
export function inputOptions(dial: Dial): Options {
  const { step, lowest = 0, highest = 0 } = dial;
  // AUX counts steps from 0 or from an end.
  const isAligned =
    step && [lowest, highest].every((end) => Number.isInteger(withoutTail(end / step, 1)));
  const steps = isAligned ? [] : stepsOf(dial.numbers, MOST_STEPS).map((it) => dial.finite(it));
  return {
    shift_up: FINE,
    reset: dial.usual,
    snap: isAligned ? step : steps.length > 1 ? steps : 0,
  };
}

/** A scale's label: short, and with no unit. */
export function tickLabel(dial: Dial, value: number): string {
  const { silence } = dial.numbers;
  const isLevel = isDecibels(dial.numbers.description) && silence === dial.numbers.snap(-Infinity);
  if (isLevel && dial.numbers.snap(value) === silence) return '-∞';
  // AUX may take a label for HTML.
  if (dial.scale.type !== 'number') return dial.format(value).replace(/[<>&]/g, ' ');
  const short = (it: number): number => Number(withoutTail(it, dial.highest ?? 0).toPrecision(3));
  return Math.abs(value) >= 1000 ? `${short(value / 1000)}k` : String(short(value));
}

function curveOf(dial: Dial, law: Law, min: number, max: number): string | number[] {
  const kind = dial.numbers.description.law;
  if (kind === 'log') return min > 0 ? 'frequency' : 'linear';
  const shares = Array.from({ length: LINES }, (_, index) => index / LINES);
  const corners = Array.isArray(kind)
    ? kind.map(([, value]: readonly number[]) => value)
    : shares.flatMap((it) => [law.valueAt(it), min + it * (max - min)]);
  const inner = corners.filter((it) => it > min && it < max).sort((a, b) => a - b);
  const [first, last] = [law.positionOf(min), law.positionOf(max)];
  const place = (value: number): number => (law.positionOf(value) - first) / (last - first) + 0;
  // AUX wants both lists to rise strictly.
  const values = [min, ...inner, max].filter(
    (it, index, all) => index === 0 || place(it) > place(all[index - 1]),
  );
  return [...values.map(place), ...values];
}

/** AUX's own marks suit only a level in dB. */
function tickOptions(dial: Dial, widget: WidgetOptions, min: number, max: number): Options {
  const { description } = dial.numbers;
  const span = max - min;
  const own = [
    'levels',
    'levels_labels',
    'gap_dots',
    'gap_labels',
    'fixed_dots',
    'fixed_labels',
    'scale',
  ];
  if (widget.isGiven(...own) || (isDecibels(description) && span >= 12 && dial.isLinear)) return {};
  if (description.law !== 'log' || min <= 0) {
    const unit = Math.max(
      10 ** Math.floor(Math.log10(span / 20)),
      dial.scale.type === 'number' ? 0 : 1,
    );
    return { levels: [unit, 5 * unit, 10 * unit] };
  }
  const decades = Math.log10(max / min);
  const marks = (digits: number[]): number[] => {
    const inner: number[] = [];
    for (let power = Math.floor(Math.log10(min)); 10 ** power < max; power++) {
      inner.push(...digits.map((digit) => Number(`${digit}e${power}`)));
    }
    const isClear = (it: number): boolean =>
      Math.min(Math.log10(it / min), Math.log10(max / it)) > decades / 12;
    return [
      min,
      ...inner.filter((it) => (digits.length > 3 ? it > min && it < max : isClear(it))),
      max,
    ];
  };
  return {
    fixed_dots: marks([1, 2, 3, 4, 5, 6, 7, 8, 9]),
    fixed_labels: marks(decades > 2 ? [1] : [1, 2, 5]),
  };
}
