/** The settings of a mixer, by path. */
export type Mix = Record<string, number | boolean | string>;

/** Each channel's name, gain and pan. */
// prettier-ignore
const START: [string, number, number][] = [
  ['Kick', -2, 0], ['Snare', -6, 0], ['Hats', -14, 0.3], ['Clap', -10, -0.2],
  ['Toms', -9, -0.4], ['Shaker', -18, -0.6], ['Bass', -6, 0], ['Sub', -9, 0],
  ['Keys', -8, -0.3], ['Organ', -17, 0.4], ['Pad', -17, -0.5], ['Strings', -17, 0.5],
  ['Pluck', -12, 0.6], ['Arp', -18, -0.7], ['Lead', -11, 0], ['Bells', -16, 0.7],
];

export const CHANNELS = START.map((_, index) => index + 1);
/** The channels of the group, and those of the stereo pair. */
export const GROUP = [9, 10, 11, 12];
export const PAIR = [11, 12];
export const BANDS = [1, 2, 3, 4];
/** A fader at the bottom is off. */
export const OFF = -60;
export const SAFE_LEVEL = -10;

export const DEFAULT_MIX: Mix = { 'master/gain': SAFE_LEVEL, 'master/mute': false };
for (const [index, [name, gain, pan]] of START.entries()) {
  const put = (group: string, settings: Mix): void => {
    for (const key in settings) DEFAULT_MIX[`ch/${index + 1}/${group}${key}`] = settings[key];
  };
  put('', { name, gain, pan, mute: false, solo: false });
  put('comp/', { threshold: -18, ratio: 2, attack: 20, release: 200, makeup: 4 });
  const curve = index + 1 === PAIR[1] ? index - 1 : index;
  [90, 450, 2500, 9000].forEach((freq, band) =>
    put(`eq/${band + 1}/`, { freq, gain: [4, -5, 3, 1.5][(band + curve) % 4], q: 1 }),
  );
}

/** The paths below a strip, such as `ch/1`, of all that changes its sound. */
export function settingsOf(strip: string): string[] {
  return Object.keys(DEFAULT_MIX)
    .filter((path) => path.startsWith(`${strip}/`) && !path.endsWith('/name'))
    .map((path) => path.slice(strip.length + 1));
}
