import { AuxChoice } from '../../descriptions/description';
import { gridOf } from '../../descriptions/grid';
import { lawOf } from '../../descriptions/laws';
import { Scale } from '../../descriptions/scale';
import { describeValue } from '../../errors/wording';
import { Conversions } from './set-up';

/** A number with more steps than this is not offered as a list. */
const MOST_ENTRIES = 256;

/** What a list offers: the choices, or the steps of a number. */
export function entriesOf(scale: Scale): readonly AuxChoice[] {
  if (scale.type !== 'number') return scale.choices;
  return stepsOf(scale, MOST_ENTRIES).map((value) => ({ value, label: scale.format(value) }));
}

/** Every value of a number, along its travel. None if there are more than `most`. */
export function stepsOf(scale: Scale, most: number): number[] {
  const { description, count = Infinity, silence } = scale;
  if (count > most) return [];
  const grid = gridOf(description, lawOf(description))!;
  const values = Array.from({ length: count }, (_, index) => grid.valueAt(index));
  return silence === undefined
    ? values
    : [...new Set(values.map((it) => scale.snap(it) as number))];
}

/** For an option that counts entries from 0. */
export function byIndex(scale: Scale, entries = entriesOf(scale)): Conversions {
  if (entries.length === 0) return {};
  return {
    toOption(value) {
      const known = scale.snap(value);
      const index = entries.findIndex((it) => it.value === known);
      if (index >= 0) return index;
      throw new RangeError(`The description has no choice for ${describeValue(value)}.`);
    },
    fromOption: (index) => entries[Math.round(index as number)]?.value,
  };
}

/** For an option that is on or off, as the two values of a number or a choice may be. */
export function asSwitch(scale: Scale): Conversions {
  if (scale.type === 'switch' || !scale.hasPositions) return {};
  return {
    toOption: (value) => (typeof value === 'boolean' ? value : scale.toPosition(value) >= 0.5),
    fromOption(isOn) {
      const { min, max, unit } = scale.description;
      if (scale.count === 2 || (min === 0 && max === 1 && !unit))
        return scale.fromPosition(Number(isOn));
      throw new TypeError(
        'A switch would send this value to the end of its range. Bind a value of two states, or use auxConnect with transformSend.',
      );
    },
  };
}

/** For an option that holds the read-out. What makes no sense is left for the option to refuse. */
export function asText(scale: Scale): Conversions {
  if (scale.type === 'text') return {};
  return {
    toOption: (value) =>
      Number.isNaN(value) || Object(value) === value ? value : scale.format(value),
    fromOption: (text) => scale.parse(String(text)) ?? text,
  };
}

/** What typed text means, unless that is nothing or lies outside the range: a slip must not go to full level. */
export function typedValue(scale: Scale, text: string): unknown {
  const value = scale.parse(text);
  if (scale.type !== 'number' || !Number.isFinite(value)) return value;
  const { description } = scale;
  const law = lawOf(description);
  const [start, end] = law
    ? [law.start, law.end]
    : [description.min ?? -Infinity, description.max ?? Infinity];
  const isInside =
    (value as number) >= Math.min(start, end) && (value as number) <= Math.max(start, end);
  return isInside || value === scale.silence ? value : undefined;
}
