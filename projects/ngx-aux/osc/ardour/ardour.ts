import { FaderLaw, clamp } from '../fader-law';
import { OscDevice } from '../osc-profile';
import { OscRequest } from '../packets';

const [SILENCE, MOST] = [-200, 6.0206];

const GREETING: OscRequest[] = [
  // Answers go to our own port, and not to 8000.
  ['/set_surface/port', 'i', 0],
  // No banks. Tracks, busses and VCAs. Strip values with their number in the address (7), a
  // heartbeat (8), the master (16) and meters (128). Gain in dB.
  ['/set_surface', 'iiii', 0, 159, 159, 0],
];

/** What Ardour reports, and may be told twice. */
const SETTING =
  /^\/(strip|master|monitor)\/(gain|trimdB|pan_stereo_\w+|mute|solo(_\w+)?|recenable|record_safe|monitor_\w+|name)(\/\d+)?$/;

/** Where 0 is not "off": it is unity gain, a number to go to, or runs the action as 1 does. */
const ACTS_ON_ZERO = /\/(gain|select|toggle_roll|marker|\w+_mixer_scene|trigger_\w+)(\/\d+)?$/;

/** Ardour's OSC surface. Gains and meters are in dB, as at `/strip/gain/1` and `/strip/meter/1`. */
export function ardour(): OscDevice {
  return () => {
    let strips = 0;
    return {
      greeting: GREETING,
      // It is greeted again, since a query is answered inexactly, and a restart loses the surface.
      readAll: GREETING,
      ping: ['/transport_speed'],
      types(path, value) {
        if (value === false && ACTS_ON_ZERO.test(path)) {
          throw new TypeError(
            'Ardour would take false for 0, which is not "off" here. Write a number.',
          );
        }
        // It ignores an integer where it expects a float, but takes a float anywhere.
        return typeof value === 'number' || typeof value === 'boolean' ? 'f' : undefined;
      },
      isAction: (path) => !SETTING.test(path),
      took(path, written, reported) {
        if (typeof written !== 'number' || typeof reported !== 'number') return false;
        return SETTING.test(path) && Math.abs(kept(path, written) - reported) < 1e-4;
      },
      receive({ address }, report) {
        if (address.startsWith('/strip/name/'))
          strips = Math.max(strips, Number(address.slice(12)));
        // This follows the last strip.
        if (address !== '/session_name' || strips === 0) return;
        report('/strip/count', strips);
        strips = 0;
      },
    };
  };
}

function kept(path: string, value: number): number {
  if (path.includes('/gain')) return value < -192 ? SILENCE : Math.min(value, MOST);
  return path.includes('/trimdB') ? Math.min(value, 20) : clamp(value, 0, 1);
}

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
