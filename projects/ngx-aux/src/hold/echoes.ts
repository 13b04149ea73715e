// Which report is whose echo. Nothing else in the library decides that.
import { asBoolean, asNumber } from '../values/as-number';
import { sameValue } from '../values/same-value';
import { Write } from './write';

/** Devices keep 32-bit floats, so an echo may differ from its write by this share. */
const TOLERANCE = 1e-6;

export function isEcho(reported: unknown, sent: unknown): boolean {
  if (sameValue(reported, sent)) return true;
  if (typeof sent === 'boolean') return asBoolean(reported) === sent;
  const [a, b] = [asNumber(reported), asNumber(sent)];
  // Digits on both sides may be a name or a serial number, and those are not rounded.
  if (a === b || (typeof reported === 'string' && typeof sent === 'string')) return a === b;
  return Math.abs(a - b) <= TOLERANCE * Math.min(Math.abs(a), Math.abs(b));
}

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
