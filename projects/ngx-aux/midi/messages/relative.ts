/**
 * How an endless knob counts. Makers disagree on the names, so go by what one tick sends.
 * - `twos-complement`: 1 for up, 127 for down.
 * - `offset`: 65 for up, 63 for down.
 * - `sign-down`: 1 for up, 65 for down.
 * - `sign-up`: 65 for up, 1 for down.
 */
export type AuxMidiEncoding = 'twos-complement' | 'offset' | 'sign-down' | 'sign-up';

export const ENCODINGS: readonly AuxMidiEncoding[] = [
  'twos-complement',
  'offset',
  'sign-down',
  'sign-up',
];

const SIGN = 64;

/** Up is positive. */
export function ticksOf(encoding: AuxMidiEncoding, value: number): number {
  if (encoding === 'offset') return value - SIGN;
  if (encoding === 'twos-complement') return value < SIGN ? value : value - 2 * SIGN;
  const down = value < SIGN ? value : SIGN - value;
  return encoding === 'sign-down' ? down : -down;
}
