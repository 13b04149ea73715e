// Which report is the echo of which of a ledger's writes.
import { asNumber } from '../values/as-number';
import { isEcho } from '../values/is-echo';
import { Write } from './write';

export function directionOf(from: unknown, to: unknown): number {
  return Math.sign(asNumber(to) - asNumber(from)) || 0;
}

/**
 * How many of the oldest writes the device has surely dealt with. A report is not taken for the
 * echo of a write while it could be the rounded, clamped or repeated echo of an earlier one.
 */
export function countEchoed(writes: readonly Write[], value: unknown, previous: unknown): number {
  const match = findMatch(writes, value);
  if (match <= 0) return match + 1;
  // A device that repeats itself says nothing about writes that it may have skipped.
  if (isEcho(value, previous)) return 0;

  // A report that moved one way comes after the writes that moved the other.
  const moved = directionOf(previous, value);
  let first = 0;
  while (first < match && writes[first].direction * moved < 0) first++;
  // Within a move in one direction, any write that rounds to this value is as good as the match.
  const turns = writes.slice(first + 1, match + 1).map((write) => write.direction);
  return turns.includes(1) && turns.includes(-1) ? first : match + 1;
}

/** How many of them a new value has likely dealt with. One that matches none is the oldest's. */
export function countLikelyEchoed(writes: readonly Write[], value: unknown): number {
  return Math.max(findMatch(writes, value), 0) + 1;
}

/** How many of them a report may be about. The echo of one says nothing of those after it. */
export function countConcerned(writes: readonly Write[], value: unknown): number {
  return findMatch(writes, value) + 1 || writes.length;
}

function findMatch(writes: readonly Write[], value: unknown): number {
  return writes.findIndex((write) => isEcho(value, write.value));
}
