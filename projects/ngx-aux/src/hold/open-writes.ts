import { sameValue } from '../values/same-value';

/** Beyond this the oldest writes are forgotten. The newest keep the hold up all the same. */
const MAX_OPEN = 1000;

/** Devices keep 32-bit floats, so an echo may differ from its write by this share. */
const TOLERANCE = 1e-6;

/** A value that was sent, and that the device may yet report. */
export interface Write {
  readonly value: unknown;
  /** Up (1) or down (-1) from the value before it. */
  readonly direction: number;
}

/**
 * Tells from a device's reports which writes it has dealt with. A report is not taken for the echo
 * of a write while it could be the rounded, clamped or repeated echo of an earlier one.
 */
export class OpenWrites {
  private writes: Write[] = [];

  get any(): boolean {
    return this.writes.length > 0;
  }

  /** @param reported The device's latest report. */
  open(value: unknown, reported: unknown): Write {
    const before = this.any ? this.writes[this.writes.length - 1].value : reported;
    const write = { value, direction: directionOf(before, value) };
    if (this.writes.push(write) > MAX_OPEN) this.writes.shift();
    return write;
  }

  close(write: Write): void {
    this.writes = this.writes.filter((other) => other !== write);
  }

  closeAll(): void {
    this.writes = [];
  }

  report(value: unknown, previous: unknown): void {
    if (this.writes.length > 0) this.writes.splice(0, this.countDealtWith(value, previous));
  }

  private countDealtWith(value: unknown, previous: unknown): number {
    const { writes } = this;
    const match = writes.findIndex((write) => isEcho(value, write.value));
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
}

function directionOf(from: unknown, to: unknown): number {
  return typeof from === 'number' && typeof to === 'number' ? Math.sign(to - from) || 0 : 0;
}

export function isEcho(reported: unknown, sent: unknown): boolean {
  if (sameValue(reported, sent)) return true;
  if (typeof reported !== 'number' || typeof sent !== 'number') return false;
  return Math.abs(reported - sent) <= TOLERANCE * Math.min(Math.abs(reported), Math.abs(sent));
}
