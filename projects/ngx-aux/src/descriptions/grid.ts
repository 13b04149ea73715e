import { withoutTail } from '../values/rounding';
import { AuxDescription } from './description';
import { Law } from './laws';

/** The values that a device can have, numbered along the travel. */
export interface Grid {
  /** The first and last numbers, which are infinite where the range has no end. */
  readonly first: number;
  readonly last: number;
  /** Whether values rise (1) or fall (-1) with their numbers. */
  readonly direction: number;
  /** It has a fraction for a value between two steps. */
  indexOf(value: number): number;
  valueAt(index: number): number;
}

export function gridOf({ min, max, step, steps }: AuxDescription, law?: Law): Grid | undefined {
  const direction = law ? Math.sign(law.end - law.start) : 1;
  if (steps && law) {
    const last = steps - 1;
    return {
      first: 0,
      last,
      direction,
      indexOf: (value) => law.positionOf(value) * last,
      valueAt: (index) => law.valueAt(index / last),
    };
  }
  if (!step) return undefined;
  const [start, end] = law ? [law.start, law.end] : [min, max];
  const origin = start ?? 0;
  const indexOf = (value: number): number => ((value - origin) / step) * direction;
  // Whole numbers leave no tail, and cutting one is slow.
  const isExact = Number.isInteger(step * 1024) && Number.isInteger(origin * 1024);
  return {
    first: start === undefined ? -Infinity : 0,
    last: end === undefined ? Infinity : Math.floor(indexOf(end) + 1e-6),
    direction,
    indexOf,
    valueAt(index) {
      const value = origin + index * step * direction;
      return isExact ? value + 0 : withoutTail(value, origin);
    },
  };
}
