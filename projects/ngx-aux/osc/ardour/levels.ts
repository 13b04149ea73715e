// Ardour answers a query for a level in other units than it reports a change in.

/** What Ardour has for a gain that is off, in dB. */
export const SILENCE = -200;

/** What Ardour has for a meter at rest, in dB. */
export const AT_REST = -193;

/** A factor of 2, in dB, which is also the most that a gain can be. */
export const DOUBLE = 6.0206;

/** Values that are this near differ only by the rounding of 32-bit floats. */
export const NOISE = 1e-4;

/** What a gain becomes when it is written. */
export function limitGain(decibels: number): number {
  return decibels < -192 ? SILENCE : Math.min(decibels, DOUBLE);
}

/** The gain at a position of Ardour's fader, whose eighth root is linear in dB. */
export function gainAt(position: number): number {
  return position > 0 ? tidy((33 * position ** (1 / 8) - 32) * DOUBLE) : SILENCE;
}

/**
 * The trim that a query's answer stands for. The answer is up to 0.12 dB off, since Ardour takes
 * the logarithm within each octave from a parabola. This undoes that.
 */
export function trimFrom(answer: number): number {
  if (answer < -300) return -Infinity;
  const octaves = (answer / 20) * 3.3125;
  const whole = Math.floor(octaves);
  const factor = 3 - Math.sqrt(4 - 3 * (octaves - whole));
  return tidy((whole + Math.log2(factor)) * DOUBLE);
}

/** Drops the noise of the conversion, and gives a 32-bit float, as a report would. */
function tidy(decibels: number): number {
  return Math.fround(Math.round(decibels * 1e5) / 1e5) + 0;
}
