import { AuxDescription } from 'ngx-aux';
import { describeValue } from 'ngx-aux/backends';
import { isNumeric } from '../arguments';
import { clamp } from '../fader-law';
import { OscDevice, OscProfile } from '../osc-profile';
import { perSession } from '../profiles';
import {
  isMeter,
  isReadonly,
  isRepeatable,
  isText,
  isToggle,
  isUntold,
  sendAt,
  whyUnsupported,
} from './addresses';
import { ArdourSession } from './ardour-session';
import { describeArdour } from './descriptions';
import { NOISE, limitGain } from './levels';
import { checkSpelling } from './spelling';
import { ANSWER_HERE } from './surface';
import { ASK_SPEED } from './transport';

declare const ngDevMode: unknown;

/** Where 0 is not "off": it is unity gain, a number to go to, or runs the action as 1 does. */
const ACTS_ON_ZERO = /\/(gain|select|toggle_roll|marker|\w+_mixer_scene|trigger_\w+)(\/\d+)*$/;

/** How often a value is read whose changes Ardour does not report, in ms. */
const UNTOLD_POLL = 400;

/** Ardour's OSC surface. Gains and meters are in dB, as at `/strip/gain/1` and `/strip/meter/1`. */
export function ardour(): OscDevice {
  const descriptions = new Map<string, AuxDescription | undefined>();
  const misspelt = new Set<string>();
  return perSession((): OscProfile => {
    let session: ArdourSession | undefined;
    return {
      open(link) {
        session = new ArdourSession(link);
        session.start();
      },
      greeting: [ANSWER_HERE],
      ping: ASK_SPEED,
      read: (path) => session?.read(path),
      poll: (path) => (isUntold(path) ? UNTOLD_POLL : isMeter(path) ? Infinity : undefined),
      write(path, given) {
        const value = isText(path) && Array.isArray(given) && given.length === 1 ? given[0] : given;
        checkWrite(path, value);
        if (typeof ngDevMode === 'undefined' || ngDevMode) checkSpelling(path, misspelt);
        return session?.write(path, value);
      },
      types(path, value) {
        checkFalse(path, value);
        // It ignores an integer where it expects a float, but takes a float anywhere.
        return isNumeric(value) ? 'f' : undefined;
      },
      took(path, written, reported) {
        if (!isNumeric(written) || typeof reported !== 'number') return false;
        const isValue = isRepeatable(path) || isUntold(path);
        return isValue && Math.abs(kept(path, Number(written)) - reported) < NOISE;
      },
      describe(path) {
        if (!descriptions.has(path)) descriptions.set(path, describeArdour(path));
        return descriptions.get(path);
      },
      refusal: (message) => session?.refusal(message),
      isAction: (path) => !isRepeatable(path),
      isToggle,
      unsupported: whyUnsupported,
      receive: (message) => session?.receive(message),
    };
  });
}

function checkFalse(path: string, value: unknown): void {
  if (value === false && ACTS_ON_ZERO.test(path))
    throw new TypeError('Ardour would take false for 0, which is not "off" here. Write a number.');
}

function checkWrite(path: string, value: unknown): void {
  if (isReadonly(path)) throw new TypeError('Ardour only reports that. It cannot be written.');
  checkFalse(path, value);
  if (isText(path) && typeof value !== 'string')
    throw new TypeError(`Write text, not ${describeValue(value)}.`);
  const isConverted =
    isToggle(path) || sendAt(path) || /^\/transport_speed|_width(\/\d+)?$/.test(path);
  if (Number.isNaN(value) || (isConverted && !isNumeric(value)))
    throw new TypeError(`Write a number or a boolean, not ${describeValue(value)}.`);
}

/** What Ardour makes of a value. */
function kept(path: string, value: number): number {
  if (path.includes('/gain')) return limitGain(value);
  if (isToggle(path) || path.includes('/enable/')) return Number(value !== 0);
  return /\/(trimdB|transport_speed)/.test(path) ? value : clamp(value, 0, 1);
}
