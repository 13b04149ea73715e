/** Options that give the widgets of every page the same look. */
export const FADER_MARKS = {
  fixed_dots: [12, 6, 0, -6, -12, -18, -24, -30, -36, -42, -48, -54, -60],
  fixed_labels: [12, 6, 0, -6, -12, -24, -36, -48, -60],
};

export const METER_LOOK = {
  segment: 2,
  show_scale: false,
  gradient: {
    '-60': '#17a05a',
    '-14': '#3ddc84',
    '-6': '#ffd34d',
    '2': '#ff5c5c',
    '12': '#ff5c5c',
  },
};

/** The same with ranges, for values that have no description. */
export const FADER = { ...FADER_MARKS, min: -60, max: 12, reset: 0, labels: unit('') };
export const METER = { ...METER_LOOK, min: -60, max: 12 };

/** Makes a format for a widget's read-out. */
export function unit(name: string, digits = 0): (value: number) => string {
  return (value) => `${value.toFixed(digits)}${name}`;
}
