// The showcase's mixer in the page has these too, so that one console fits both.
import type { AuxDescription } from 'ngx-aux';

const LEVEL: AuxDescription = { name: 'Level', min: -60, max: 12, unit: 'dB', readonly: true };

/** By the path below a strip, without a band's number. */
// prettier-ignore
const DESCRIPTIONS = new Map<string, AuxDescription>(Object.entries({
  name: { name: 'Name', type: 'text' },
  gain: { name: 'Gain', min: -60, max: 12, unit: 'dB', default: 0, silent: -60 },
  pan: { name: 'Pan', min: -1, max: 1, step: 0.02, default: 0 },
  mute: { name: 'Mute', type: 'switch', silent: true },
  solo: { name: 'Solo', type: 'switch' },
  level: LEVEL,
  limit: { ...LEVEL, name: 'Limit' },
  'eq/freq': { name: 'Frequency', min: 20, max: 20_000, unit: 'Hz', law: 'log' },
  'eq/gain': { name: 'Gain', min: -18, max: 18, unit: 'dB', default: 0 },
  'eq/q': { name: 'Q', min: 0.3, max: 8, step: 0.1, default: 1 },
  'comp/threshold': { name: 'Threshold', min: -60, max: 0, unit: 'dB', default: -18 },
  'comp/ratio': { name: 'Ratio', min: 1, max: 20, step: 0.1, unit: ':1', default: 2 },
  'comp/attack': { name: 'Attack', min: 1, max: 200, step: 1, unit: 'ms', law: 'log', default: 20 },
  'comp/release': { name: 'Release', min: 10, max: 1000, step: 1, unit: 'ms', law: 'log', default: 200 },
  'comp/makeup': { name: 'Make-up', min: 0, max: 18, step: 0.5, unit: 'dB', default: 0 },
  'comp/reduction': { name: 'Gain reduction', min: -24, max: 0, unit: 'dB', readonly: true },
} satisfies Record<string, AuxDescription>));

/** What a path of the mixer means. */
export function describePath(path: string): AuxDescription | undefined {
  const [, strip, rest = ''] = /^(ch\/\d+|master)\/(.*)$/.exec(path) ?? [];
  const description = DESCRIPTIONS.get(rest.replace(/^eq\/\d+/, 'eq'));
  return description && { ...description, strip };
}
