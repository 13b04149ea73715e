import { Mixer } from './mixer';
import { CHANNEL_NAMES, FLOOR } from './parameters';

const RATE = 30;
const BEATS_PER_SECOND = 2;

/** Moves the meters as if music were playing. Returns the function that stops them. */
export function runMeters(mixer: Mixer): () => void {
  const start = performance.now();
  const timer = setInterval(() => measure(mixer, (performance.now() - start) / 1000), 1000 / RATE);
  return () => clearInterval(timer);
}

function measure(mixer: Mixer, seconds: number): void {
  const number = (path: string): number => mixer.get(path) as number;
  const show = (path: string, decibels: number): void =>
    mixer.report(path, Math.round(Math.max(decibels, FLOOR) * 10) / 10 || 0);
  const channels = CHANNEL_NAMES.map((_, index) => `ch/${index + 1}`);
  const isAnySolo = channels.some((channel) => mixer.get(`${channel}/solo`));
  let power = 0;

  channels.forEach((channel, index) => {
    const input = signalOf(index, seconds);
    const excess = Math.max(0, input - number(`${channel}/comp/threshold`));
    const reduction = excess / number(`${channel}/comp/ratio`) - excess;
    const isHeard = !mixer.get(`${channel}/mute`) && (!isAnySolo || mixer.get(`${channel}/solo`));
    const gain = number(`${channel}/comp/makeup`) + number(`${channel}/gain`);
    const level = isHeard ? input + reduction + gain : -Infinity;
    power += 10 ** (level / 10);
    show(`${channel}/comp/reduction`, reduction);
    show(`${channel}/level`, level);
  });

  const sum = mixer.get('master/mute') ? -Infinity : 10 * Math.log10(power) + number('master/gain');
  show('master/level', Math.min(sum, number('master/limit')));
}

/** A note that is struck and dies away, in dB. Each channel has its own rhythm. */
function signalOf(index: number, seconds: number): number {
  const beatsPerNote = [1, 2, 0.5, 2, 4, 0.25, 1, 2][index % 8];
  const phase = ((seconds * BEATS_PER_SECOND + index / 2) / beatsPerNote) % 1;
  const decay = index < 6 ? 36 : 10;
  return -4 - decay * phase + 2 * Math.sin(seconds * (1 + index / 5));
}
