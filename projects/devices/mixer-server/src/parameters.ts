export type Value = number | boolean | string;

export interface Parameter {
  readonly initial: Value;
  readonly access?: 'meter' | 'locked';
}

/** The lowest level that a meter shows, in dB. */
export const FLOOR = -96;

export const CHANNEL_NAMES = [
  ...['Kick', 'Snare', 'Hats', 'Clap', 'Toms', 'Shaker', 'Bass', 'Sub'],
  ...['Keys', 'Organ', 'Pad', 'Strings', 'Pluck', 'Arp', 'Lead', 'Bells'],
];

const BAND_FREQUENCIES = [90, 450, 2500, 9000];
const FADER: Parameter = { initial: 0 };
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
    pan: { initial: 0 },
    mute: SWITCH,
    solo: SWITCH,
    level: LEVEL,
    ...numbered('eq', BAND_FREQUENCIES.map(band)),
    'comp/threshold': { initial: -18 },
    'comp/ratio': { initial: 2 },
    'comp/attack': { initial: 10 },
    'comp/release': { initial: 150 },
    'comp/makeup': { initial: 0 },
    'comp/reduction': { initial: 0, access: 'meter' },
  };
}

function band(frequency: number): Group {
  return {
    freq: { initial: frequency },
    gain: { initial: 0 },
    q: { initial: 1 },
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
