import { AuxDescription } from './description';

/** How values lie along the travel. Both ways go on beyond the ends, where the law allows it. */
export interface Law {
  readonly start: number;
  readonly end: number;
  valueAt(position: number): number;
  positionOf(value: number): number;
}

/** The law of a number, if it has both ends. */
export function lawOf({ min, max, law = 'linear' }: AuxDescription): Law | undefined {
  if (typeof law === 'object' && !('power' in law)) {
    return lines(
      law.map(([position]) => position),
      law.map(([, value]) => value),
    );
  }
  if (min === undefined || max === undefined) return undefined;
  if (law === 'linear') return lines([0, 1], [min, max]);
  return law === 'log' ? logarithm(min, max) : power(min, max, law.power);
}

/** Makes a fast function that cuts the tail of binary arithmetic from numbers up to `largest`. */
export function tidier(largest: number): (value: number) => number {
  const factor = 10 ** Math.max(0, 12 - Math.ceil(Math.log10(largest)));
  // The sum makes 0 of -0.
  return (value) => Math.round(value * factor) / factor + 0;
}

function lines(positions: readonly number[], values: readonly number[]): Law {
  const last = values.length - 1;
  const [start, end] = [values[0], values[last]];
  const direction = Math.sign(end - start);
  const slopes = values.map((it, i) => (it - values[i - 1]) / (positions[i] - positions[i - 1]));
  const tidy = tidier(Math.max(Math.abs(start), Math.abs(end)));
  return {
    start,
    end,
    valueAt(position) {
      if (position === 0 || position === 1) return position ? end : start;
      let i = 1;
      while (i < last && position > positions[i]) i++;
      return tidy(values[i] + (position - positions[i]) * slopes[i]);
    },
    positionOf(value) {
      let i = 1;
      while (i < last && (value - values[i]) * direction > 0) i++;
      const share = (value - values[i - 1]) / (values[i] - values[i - 1]);
      return positions[i - 1] + share * (positions[i] - positions[i - 1]) + 0;
    },
  };
}

function logarithm(start: number, end: number): Law {
  const span = Math.log(end / start);
  const tidy = tidier(Math.min(start, end) * 100);
  return {
    start,
    end,
    valueAt: (position) =>
      position === 1 ? end : position === 0 ? start : tidy(start * Math.exp(position * span)),
    positionOf: (value) => Math.log(Math.max(value, 0) / start) / span + 0,
  };
}

function power(start: number, end: number, exponent: number): Law {
  const raise = (share: number, to: number): number => Math.sign(share) * Math.abs(share) ** to;
  const line = lines([0, 1], [start, end]);
  return {
    start,
    end,
    valueAt: (position) => line.valueAt(raise(position, exponent)),
    positionOf: (value) => raise(line.positionOf(value), 1 / exponent),
  };
}
