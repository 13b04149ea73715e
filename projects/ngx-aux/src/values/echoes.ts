// Which report is the echo of which write.
import { asNumber } from './as-number';
import { isEcho } from './is-echo';
import { sameValue } from './same-value';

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

/** All that matching needs of it. */
type Written = Pick<Sent, 'value' | 'took'>;

export function isEchoOf(sent: Written, reported: unknown): boolean {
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
  const match = findEcho(writes, value);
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
  return Math.max(findEcho(writes, value), 0) + 1;
}

/** How many of them a report may be about. The echo of one says nothing of those after it. */
export function countConcerned(writes: readonly Sent[], value: unknown): number {
  return findEcho(writes, value) + 1 || writes.length;
}

/**
 * How many of them need not be sent again, where writes get lost: those up to the first that gives
 * this value, and those after it that give it too.
 * @param took It alone decides, since a near miss may here be a lost write.
 */
export function countConfirmed(
  written: readonly unknown[],
  value: unknown,
  previous: unknown,
  took: Rounding = (sent, reported) => isEcho(reported, sent),
): number {
  const taken = written.map((sent) => took(sent, value) === true);
  const first = taken.indexOf(true);
  // A report that repeats itself may be a poll's, from before the writes that it seems to skip.
  const isChange = previous !== undefined && took(previous, value) !== true;
  if (first < 0 || (first > 0 && !isChange)) return 0;
  const end = taken.indexOf(false, first);
  return end < 0 ? taken.length : end;
}

/** How far a report is from being a value's echo, where nobody knows the rounding: 0 to Infinity. */
export function echoDistance(written: unknown, reported: unknown): number {
  if (sameValue(written, reported)) return 0;
  const areNumbers = typeof written === 'number' && typeof reported === 'number';
  return (areNumbers && Math.abs(written - reported)) || Infinity;
}

/** The index of the oldest write that a report repeats, or -1. */
export function findEcho(writes: readonly Written[], value: unknown): number {
  return writes.findIndex((write) => isEchoOf(write, value));
}
