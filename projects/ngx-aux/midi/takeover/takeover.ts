// When a fader that is not at the value may move it. All numbers are positions.

/** A fader this near has caught the value. That is a step and a half of seven bits. */
const NEAR = 0.012;

const NOISE = 1e-6;

/** With scaling, the value moves at most so many times as far as the fader. Near an end, it would leap. */
const MAX_RATIO = 5;

/** Whether a fader has reached the value or passed it, on its way from `last`. */
export function catches(value: number, fader: number, last = fader): boolean {
  // One that is still ahead would take a step back.
  if (fader > last) return value >= last - NEAR && value <= fader + NOISE;
  if (fader < last) return value <= last + NEAR && value >= fader - NOISE;
  return Math.abs(value - fader) <= NEAR;
}

/** Moves the value in step with the fader, so that both would reach the end together. */
export function scaled(value: number, fader: number, last: number): number {
  if (fader === last) return value;
  const ratio = fader > last ? (1 - value) / (1 - last) : value / last;
  return value + (fader - last) * Math.min(ratio, MAX_RATIO);
}
