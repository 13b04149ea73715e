import { FaderLaw, interpolate } from '../fader-law';

const POSITIONS = [0, 0.0625, 0.25, 0.5, 1];
const DECIBELS = [-90, -60, -30, -10, 10];

/** The law of the X32's faders and sends, from -90 to 10 dB. */
export const x32Fader: FaderLaw = {
  options: { min: -90, max: 10, scale: /* @__PURE__ */ POSITIONS.concat(DECIBELS) },
  transformReceive: (position) => interpolate(position, POSITIONS, DECIBELS),
  transformSend: (decibels) => interpolate(decibels, DECIBELS, POSITIONS),
};
