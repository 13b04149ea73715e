import { describeValue } from 'ngx-aux/backends';

/** How far a fade has come at each share of its time, both from 0 to 1. `ease-in-out` is an S-curve. */
export type AuxCurve =
  'linear' | 'ease-in' | 'ease-out' | 'ease-in-out' | ((time: number) => number);

/** A timer cannot wait longer, in ms. */
const MAX_DURATION = 2 ** 31 - 1;

const CURVES: Record<string, (time: number) => number> = {
  linear: (time) => time,
  'ease-in': (time) => time * time,
  'ease-out': (time) => time * (2 - time),
  'ease-in-out': (time) => (1 - Math.cos(Math.PI * time)) / 2,
};

export function curveOf(curve: AuxCurve = 'linear'): (time: number) => number {
  if (typeof curve === 'function') return curve;
  if (Object.hasOwn(CURVES, curve)) return CURVES[curve];
  const names = Object.keys(CURVES).map((name) => `'${name}'`);
  throw new TypeError(
    `"curve" must be ${names.join(', ')} or a function, not ${describeValue(curve)}.`,
  );
}

export function checkDuration(over: number): void {
  if (typeof over === 'number' && over >= 0 && over <= MAX_DURATION) return;
  throw new RangeError(
    `"over" must be a number of milliseconds, such as 3000, not ${describeValue(over)}.`,
  );
}
