import { AuxDescription } from '../description';

const level = (steps: number): AuxDescription => ({
  unit: 'dB',
  // prettier-ignore
  law: [[0, -90], [0.0625, -60], [0.25, -30], [0.5, -10], [1, 10]],
  steps,
  default: 0,
  silent: 0,
  device: 'position',
});
const line = (min: number, max: number, step: number, unit?: string): AuxDescription => ({
  min,
  max,
  step,
  unit,
  device: 'position',
});
const log = (min: number, max: number, steps: number, unit?: string): AuxDescription => ({
  min,
  max,
  steps,
  unit,
  law: 'log',
  device: 'position',
});

/** Each kind of parameter that an X32 has, and how many values it can take. */
export const X32 = {
  fader: [level(1024), 1024],
  send: [level(161), 161],
  pan: [line(-100, 100, 2), 101],
  on: [{ type: 'switch', device: 'position', silent: 0 }, 2],
  mute: [{ type: 'switch', device: 'inverted', silent: 0 }, 2],
  trim: [line(-18, 18, 0.25, 'dB'), 145],
  hpf: [log(20, 400, 101, 'Hz'), 101],
  slope: [{ choices: [12, 18, 24], unit: 'dB/oct', device: 'index' }, 3],
  frequency: [log(20, 20000, 201, 'Hz'), 201],
  q: [log(10, 0.3, 72), 72],
  type: [{ choices: ['LCut', 'LShv', 'PEQ', 'VEQ', 'HShv', 'HCut'], device: 'index' }, 6],
  range: [line(3, 60, 1, 'dB'), 58],
  hold: [log(0.02, 2000, 101, 'ms'), 101],
  ratio: [
    { choices: [1.1, 1.3, 1.5, 2, 2.5, 3, 4, 5, 7, 10, 20, 100], unit: ':1', device: 'index' },
    12,
  ],
  delay: [line(0.3, 500, 0.1, 'ms'), 4998],
} satisfies Record<string, [AuxDescription, number]>;
