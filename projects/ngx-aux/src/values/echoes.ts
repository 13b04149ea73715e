// Which report is the echo of which write.
import { asNumber } from './as-number';
import { isEcho } from './is-echo';

/** Whether a device that reports `reported` has taken `written`, by the way in which it rounds. */
export type Rounding = (written: unknown, reported: unknown) => boolean | undefined;

/** A value that is on its way to a device. */
export interface Sent {
  readonly value: unknown;
  /** Up (1) or down (-1) from the value before it. */
  readonly direction: number;
  /** Left out where nobody has said how the device rounds. */
  readonly took?: Rounding;
}

export function isEchoOf(sent: Sent, reported: unknown): boolean {
  return isEcho(reported, sent.value) || !!sent.took?.(sent.value, reported);
}

export function directionOf(from: unknown, to: unknown): number {
  return Math.sign(asNumber(to) - asNumber(from)) || 0;
}

/**
 * How many of the oldest writes the device has surely dealt with. A report is not taken for the
 * echo of a write while it could be the rounded, clamped or repeated echo of an earlier one.
 */
export function countEchoed(writes: readonly Sent[], value: unknown, previous: unknown): number {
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
export function countLikelyEchoed(writes: readonly Sent[], value: unknown): number {
  return Math.max(findMatch(writes, value), 0) + 1;
}

/** How many of them a report may be about. The echo of one says nothing of those after it. */
export function countConcerned(writes: readonly Sent[], value: unknown): number {
  return findMatch(writes, value) + 1 || writes.length;
}

function findMatch(writes: readonly Sent[], value: unknown): number {
  return writes.findIndex((write) => isEchoOf(write, value));
}
