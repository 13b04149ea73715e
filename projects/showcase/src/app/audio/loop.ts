import { Instrument } from './instruments';

const SAMPLE_RATE = 32_000;
/** A sixteenth at 112 beats per minute, in samples. */
const STEP = Math.round((SAMPLE_RATE * 15) / 112);
/** One chord to a bar, in semitones from A: A minor, F, C, G. */
const CHORDS = [
  [0, 3, 7, 12],
  [-4, 0, 3, 8],
  [3, 7, 10, 15],
  [-2, 2, 5, 10],
];

/** Synthesises four bars of an instrument, peaking at -3 dB. */
export function renderLoop({ pattern, octave, seconds, voice }: Instrument): AudioBuffer {
  const length = CHORDS.length * pattern.length * STEP;
  const loop = new AudioBuffer({ length, sampleRate: SAMPLE_RATE });
  const samples = loop.getChannelData(0);

  const addNote = (start: number, semitones: number): void => {
    const hz = 55 * 2 ** (octave + semitones / 12);
    for (let index = 0; index < seconds * SAMPLE_RATE; index++) {
      const t = index / SAMPLE_RATE;
      // A note that ends abruptly clicks.
      samples[(start + index) % length] += voice(t, hz) * Math.min(1, (seconds - t) / 0.05);
    }
  };
  for (const [bar, chord] of CHORDS.entries()) {
    for (const [step, sign] of [...pattern].entries()) {
      const notes = sign === '.' ? [] : sign === '9' ? chord : [chord[Number(sign)]];
      for (const note of notes) addNote((bar * pattern.length + step) * STEP, note);
    }
  }

  const scale = 0.7 / peakOf(samples);
  for (let index = 0; index < length; index++) samples[index] *= scale;
  return loop;
}

export function peakOf(samples: Float32Array): number {
  let peak = 0;
  for (const sample of samples) peak = Math.max(peak, Math.abs(sample));
  return peak;
}
