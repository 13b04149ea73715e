/** One channel's part in the loop. */
export interface Instrument {
  /** A bar of sixteenths. A digit plays that note of the bar's chord, and 9 the whole chord. */
  readonly pattern: string;
  readonly octave: number;
  readonly seconds: number;
  /** The sample at `t` seconds into a note of `hz`. */
  voice(t: number, hz: number): number;
}

const sine = (cycles: number): number => Math.sin(2 * Math.PI * cycles);
const saw = (cycles: number): number => 2 * (cycles % 1) - 1;
const triangle = (cycles: number): number => 2 * Math.abs(saw(cycles)) - 1;
const noise = (): number => 2 * Math.random() - 1;
const decay = (t: number, seconds: number): number => Math.exp(-t / seconds);
const swell = (t: number, seconds: number): number => Math.min(1, t / seconds);
/** A drum's pitch starts high and falls to `hz`. */
const drum = (t: number, hz: number): number => sine(hz * (t + 0.06 * (1 - decay(t, 0.025))));

const play = (
  pattern: string,
  octave: number,
  seconds: number,
  voice: Instrument['voice'],
): Instrument => ({ pattern, octave, seconds, voice });

/** In the order of the channels. */
// prettier-ignore
export const INSTRUMENTS: Instrument[] = [
  play('0...0...0...0...', 0, 0.4, (t) => drum(t, 48) * decay(t, 0.12)),
  play('....0.......0...', 0, 0.3, (t) => (noise() + drum(t, 170)) * decay(t, 0.06)),
  play('..0...0...0...00', 0, 0.15, (t) => noise() * sine(9000 * t) * decay(t, 0.03)),
  play('............0..0', 0, 0.3, (t) => noise() * decay(t < 0.03 ? t % 0.01 : t - 0.03, 0.04)),
  play('..........2..1.0', 1, 0.5, (t, hz) => drum(t, hz) * decay(t, 0.14)),
  play('0000000000000000', 0, 0.1, (t) => noise() * swell(t, 0.02) * decay(t, 0.02)),
  play('0..0..0...0.2.0.', 0, 0.25, (t, hz) => sine(hz * t + 0.4 * sine(hz * t) * decay(t, 0.1))),
  play('0.......0.......', 0, 1, (t, hz) => sine(hz * t) * swell(t, 0.05)),
  play('9..9..9.....9...', 2, 0.7, (t, hz) => sine(hz * t + 0.2 * sine(hz * t)) * decay(t, 0.25)),
  play('..9.......9.....', 2, 0.2, (t, hz) => sine(hz * t) + sine(2 * hz * t) + sine(3 * hz * t) / 2),
  play('9...............', 2, 2.2, (t, hz) => (triangle(hz * t) + triangle(hz * t * 1.004)) * swell(t, 0.5)),
  play('2.......1.......', 3, 1.1, (t, hz) => (saw(hz * t) + saw(hz * t * 1.006)) * swell(t, 0.3)),
  play('.2..1..0.2..3...', 3, 0.4, (t, hz) => triangle(hz * t) * decay(t, 0.08)),
  play('0123012301230123', 3, 0.12, (t, hz) => Math.tanh(3 * sine(hz * t)) * decay(t, 0.04)),
  play('3.....2.1...2...', 3, 0.5, (t, hz) => triangle(hz * t + 0.2 * sine(5 * t)) * swell(t, 0.03)),
  play('3.........2.....', 4, 1.4, (t, hz) => sine(hz * t + 0.3 * sine(3.5 * hz * t)) * decay(t, 0.35)),
];
