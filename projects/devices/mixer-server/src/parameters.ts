export type Value = number | boolean | string;

export interface Parameter {
  readonly initial: Value;
  /** Writes to a number are clamped to this. */
  readonly range?: readonly [min: number, max: number];
  /** Whether minus infinity, which is silence, is taken as it is. */
  readonly canBeOff?: boolean;
  readonly access?: 'meter' | 'locked';
}

/** The lowest level that a meter shows, in dB. */
export const FLOOR = -96;

export const CHANNEL_NAMES = [
  ...['Kick', 'Snare', 'Hats', 'Clap', 'Toms', 'Shaker', 'Bass', 'Sub'],
  ...['Keys', 'Organ', 'Pad', 'Strings', 'Pluck', 'Arp', 'Lead', 'Bells'],
];

const BAND_FREQUENCIES = [90, 450, 2500, 9000];
const FADER: Parameter = { initial: 0, range: [-60, 12], canBeOff: true };
const SWITCH: Parameter = { initial: false };
const LEVEL: Parameter = { initial: FLOOR, access: 'meter' };

type Group = Record<string, Parameter>;

/** Every parameter of the mixer, by path. */
export const PARAMETERS: ReadonlyMap<string, Parameter> = new Map(
  Object.entries({
    ...numbered('ch', CHANNEL_NAMES.map(channel)),
    'master/gain': FADER,
    'master/mute': SWITCH,
    'master/level': LEVEL,
    'master/limit': { initial: -1, access: 'locked' },
  }),
);

function channel(name: string): Group {
  return {
    name: { initial: name },
    gain: { ...FADER, initial: -10 },
    pan: { initial: 0, range: [-1, 1] },
    mute: SWITCH,
    solo: SWITCH,
    level: LEVEL,
    ...numbered('eq', BAND_FREQUENCIES.map(band)),
    'comp/threshold': { initial: -18, range: [-60, 0] },
    'comp/ratio': { initial: 2, range: [1, 20] },
    'comp/attack': { initial: 10, range: [1, 200] },
    'comp/release': { initial: 150, range: [10, 1000] },
    'comp/makeup': { initial: 0, range: [0, 18] },
    'comp/reduction': { initial: 0, access: 'meter' },
  };
}

function band(frequency: number): Group {
  return {
    freq: { initial: frequency, range: [20, 20_000] },
    gain: { initial: 0, range: [-18, 18] },
    q: { initial: 1, range: [0.3, 8] },
  };
}

/** Puts the groups under `name/1/`, `name/2/` and so on. */
function numbered(name: string, groups: Group[]): Group {
  return Object.fromEntries(
    groups.flatMap((group, index) =>
      Object.entries(group).map(([path, parameter]) => [`${name}/${index + 1}/${path}`, parameter]),
    ),
  );
}
