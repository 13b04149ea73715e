import { AuxParameter } from 'ngx-aux';
import { describeValue } from 'ngx-aux/backends';

/** With no range to tell where silence begins, it is this far below 0 and the other end. */
const DEPTH = 90;

/** Gives the value at each share of the way, on the device's steps. At 1 that is the goal. */
export type Route = (share: number) => number;

/** The way from a parameter's value to a goal: even in position, or with no range in value. */
export function routeOf(parameter: AuxParameter<number>, wanted: number): Route {
  const [scale, from] = [parameter.scale(), parameter.value()];
  if (scale && !/number|choice/.test(scale.type)) {
    throw new TypeError(`Only numbers can fade, and this is of the type '${scale.type}'.`);
  }
  if (typeof from !== 'number' || Number.isNaN(from)) {
    throw new TypeError(
      `It has no number to start from, but ${describeValue(from)}. Set it first.`,
    );
  }
  // A fade to beyond a limit would reach the limit early.
  const { min = -Infinity, max = Infinity } = parameter.limits() ?? {};
  const goal = scale ? scale.within(wanted, min, max) : Math.min(Math.max(wanted, min), max);
  const place = (value: number): number =>
    scale?.hasPositions ? scale.toPosition(value) : finite(value, from === value ? goal : from);
  const [start, end] = [place(from), place(goal)];
  return (share) => {
    if (share >= 1 || start === end) return goal;
    if (share <= 0) return from;
    const at = start + share * (end - start);
    return scale ? scale.snap(scale.hasPositions ? scale.fromPosition(at) : at) : at;
  };
}

function finite(value: number, other: number): number {
  if (value === Infinity)
    throw new RangeError('It has no range, so it cannot fade to or from Infinity.');
  return value === -Infinity ? Math.min(other, 0) - DEPTH : value;
}
