// A write is a whole value, a part of one, or a call. Only a whole value may replace another.
import { ɵisPlainData as isPlainData } from 'ngx-aux';
import { isRecord } from './checks';

/** Deeper values are not looked into, which also ends the walk through cyclic ones. */
const MAX_DEPTH = 64;

/** A write that has not been sent. */
export interface Unsent {
  readonly value: unknown;
  /** `undefined` where nobody knows. */
  readonly isWhole: boolean | undefined;
  /** The gesture whose move it is. */
  readonly mover?: object;
}

/** Whether nothing is lost if `older` is never sent. */
export function replaces(newer: Unsent, older: Unsent): boolean {
  // However it is wrapped, a fader's position is all that the fader has to say.
  if (newer.mover && newer.mover === older.mover) return true;
  if (newer.isWhole === false || older.isWhole === false) return false;
  return newer.isWhole ?? covers(newer.value, older.value);
}

/** Whether `newer` names every field of `older`, and so would undo it even as a part. */
export function covers(newer: unknown, older: unknown, depth = 0): boolean {
  if (!isRecord(newer) || !isRecord(older) || depth > MAX_DEPTH) return true;
  return Object.entries(older).every(
    ([key, field]) =>
      field === undefined || (newer[key] !== undefined && covers(newer[key], field, depth + 1)),
  );
}

/** The likely value after a write that is not whole. Fields that it does not name stay. */
export function withPart(current: unknown, part: unknown, depth = 0): unknown {
  // An item for a list, or a command to an object: only the device can tell the outcome.
  if (depth === 0 && isPlainData(current) && kindOf(current) !== kindOf(part)) return current;
  if (!isRecord(current) || !isRecord(part) || depth > MAX_DEPTH) return part;
  const fields = Object.entries(part)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => [key, withPart(current[key], field, depth + 1)] as const);
  return { ...current, ...Object.fromEntries(fields) };
}

export function kindOf(value: unknown): string {
  return Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value;
}
