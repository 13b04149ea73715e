// The ranges of the sweep in small-moves.e2e.ts, each with its own sums for a value's position.

export interface Range {
  readonly name: string;
  /** As AUX takes them. */
  readonly options: { min: number; max: number; reverse: boolean; snap: number; scale: unknown };
  readonly start: number;
  /** From 0 at `min` to 1 at `max`, whichever way round it is drawn. */
  positionOf(value: number): number;
}

const ENDS = [
  { min: 0, max: 1, snap: 0.1 },
  { min: -1, max: 1, snap: 0.02 },
  { min: -60, max: 12, snap: 0.1 },
  { min: 0.02, max: 5, snap: 0.01 },
  { min: 20, max: 20_000, snap: 10 },
];

function lawsFor(min: number, max: number) {
  const share = (value: number) => (value - min) / (max - min);
  const knee = Number((min + 0.7 * (max - min)).toFixed(2));
  return {
    linear: { scale: 'linear', start: min + 0.4 * (max - min), positionOf: share },
    logarithmic:
      min > 0
        ? {
            scale: 'frequency',
            start: Math.sqrt(min * max),
            positionOf: (value: number) => Math.log(value / min) / Math.log(max / min),
          }
        : {
            scale: 'log2',
            start: min + 0.4 * (max - min),
            positionOf: (value: number) => Math.log2(1 + share(value)),
          },
    // It starts on the breakpoint itself.
    'with breakpoints': {
      scale: [0, 0.5, 1, min, knee, max],
      start: knee,
      positionOf: (value: number) =>
        value < knee ? (value - min) / (knee - min) / 2 : 0.5 + (value - knee) / (max - knee) / 2,
    },
  };
}

export const RANGES: Range[] = ENDS.flatMap(({ min, max, snap: grid }) =>
  Object.entries(lawsFor(min, max)).flatMap(([law, { scale, start, positionOf }]) =>
    [false, true].flatMap((reverse) =>
      [0, grid].map((snap) => ({
        name: `${min} to ${max}, ${law}${reverse ? ', reversed' : ''}, snap ${snap}`,
        options: { min, max, scale, reverse, snap },
        start: snap ? Number((Math.round(start / snap) * snap).toFixed(2)) : start,
        positionOf,
      })),
    ),
  ),
);
