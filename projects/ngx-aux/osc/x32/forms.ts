// The forms that a desk's parameters take. A float travels as its position, and a choice as its index.
import { AuxDescription } from 'ngx-aux';

/** A fader has 1,024 steps, and a send 161. */
export function level(name: string, steps: number): AuxDescription {
  // prettier-ignore
  const law = [[0, -90], [0.0625, -60], [0.25, -30], [0.5, -10], [1, 10]] as const;
  return { name, unit: 'dB', law, steps, default: 0, silent: 0, device: 'position' };
}

export function linear(
  name: string,
  [min, max, step]: readonly [min: number, max: number, step: number],
  usual: number,
  unit?: string,
): AuxDescription {
  return { name, min, max, step, unit, default: usual, device: 'position' };
}

export function logarithmic(
  name: string,
  [min, max, steps]: readonly [min: number, max: number, steps: number],
  usual: number,
  unit?: string,
): AuxDescription {
  return { name, min, max, steps, unit, law: 'log', default: usual, device: 'position' };
}

export function frequency(name: string, usual: number): AuxDescription {
  return logarithmic(name, [20, 20_000, 201], usual, 'Hz');
}

export function pan(name: string): AuxDescription {
  return linear(name, [-100, 100, 2], 0);
}

/** The number of something, such as a source. It is no amount, so a recall does not fade it. */
export function integer(name: string, min: number, max: number): AuxDescription {
  if (min === 0) return { name, min, max, step: 1, device: 'index' };
  return { name, choices: Array.from({ length: max - min + 1 }, (_, index) => min + index) };
}

export function toggle(name: string): AuxDescription {
  return { name, type: 'switch', device: 'position' };
}

/** A switch that lets a level be heard. */
export function opener(name: string): AuxDescription {
  return { ...toggle(name), silent: 0 };
}

/** The values are the desk's own names, in its order. */
export function choice(
  name: string,
  choices: AuxDescription['choices'],
  usual?: number | string,
  unit?: string,
): AuxDescription {
  return { name, type: 'choice', choices, unit, default: usual, device: 'index' };
}
