import { FaderLaw, clamp } from '../fader-law';
import { SILENCE } from './levels';

/** The law of Ardour's faders, from -90 to 6 dB. */
export const ardourFader: FaderLaw = {
  // Ardour's position is ((dB + 192) / 198) to the power of 8, very nearly.
  // prettier-ignore
  options: { min: -90, max: 6, scale: [
    0, 0.04, 0.071, 0.121, 0.202, 0.325, 0.409, 0.51, 0.633, 0.782, 1,
    -90, -60, -50, -40, -30, -20, -15, -10, -5, 0, 6,
  ] },
  transformReceive: (decibels) => clamp(decibels, -90, 6),
  transformSend: (decibels) => (decibels <= -90 ? SILENCE : decibels),
};
