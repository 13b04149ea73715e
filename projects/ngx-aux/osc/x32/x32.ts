import { FaderLaw, clamp, interpolate } from '../fader-law';
import { OscDevice } from '../osc-profile';

/** A fader has 1,024 positions. Other floats have as few as six, which a tenth covers. */
const [FADER_STEP, COARSE] = [1 / 1023, 0.1];

const METERS = /^\/meters\/\d+/;
/** Commands such as `/undo` and `/unsubscribe` need no argument, so that to ask would be to run them. */
const ACTION = /^\/(-action\/|-?snap\/(load|save|delete)$|(?!x?info$|status$)[a-z]+$)/;
/** These load number 0, or run whatever they are given. */
const ACTS_ON_ZERO = /^\/(-action\/go|[a-z]+$)/;
const FLOAT =
  /\/(fader|m?level|pan|trim|m?gain|[fgq]|hpf|thr|range|attack|hold|release|knee|mix|time|weight|par\/\d+)$/;

/**
 * Behringer's X32 and X Air, and the Midas M32. Floats are from 0 to 1, as at `/ch/01/mix/fader`.
 * `/meters/1` is a bank of meters, and `/meters/1/1` its first.
 */
export function x32(): OscDevice {
  return {
    // The desk forgets this after 10 s.
    greeting: [['/xremote']],
    renewal: [['/xremote']],
    ping: ['/ch/01/mix/fader'],
    // The writer gets no echo, so the answer to this confirms a write.
    read: (path) => (METERS.test(path) || ACTION.test(path) ? undefined : [path]),
    subscribe: (path) => (METERS.test(path) ? ['/meters', 's', METERS.exec(path)?.[0]] : undefined),
    types(path, value, heard) {
      if (Array.isArray(value)) return undefined;
      if (value === false && ACTS_ON_ZERO.test(path)) {
        throw new TypeError('This is an action, and false would run it with 0. Write a number.');
      }
      if (heard?.length === 1) return heard;
      if (FLOAT.test(path)) return 'f';
      if (typeof value === 'string' || path.endsWith('/name')) return 's';
      return Number.isInteger(Number(value)) ? 'i' : 'f';
    },
    isAction: (path) => ACTION.test(path),
    took(path, written, reported) {
      if (typeof written !== 'number' || typeof reported !== 'number') return false;
      if (reported > 1 || (!FLOAT.test(path) && Number.isInteger(written))) return false;
      const distance = Math.abs(clamp(written, 0, 1) - reported);
      if (distance <= FADER_STEP / 2 + 1e-7) return true;
      return distance <= (path.endsWith('/fader') ? FADER_STEP : COARSE) ? undefined : false;
    },
    receive({ address, args: [blob] }, report) {
      if (!METERS.test(address) || !ArrayBuffer.isView(blob)) return false;
      const levels = levelsOf(new DataView(blob.buffer, blob.byteOffset, blob.byteLength));
      report(address, levels);
      levels.forEach((level, index) => report(`${address}/${index + 1}`, level));
      return true;
    },
  };
}

/** A count, and then an X32's amplitudes as floats, or an X Air's dB in 256ths. All are little-endian. */
function levelsOf(blob: DataView): number[] {
  const count = blob.byteLength < 4 ? Infinity : blob.getUint32(0, true);
  if (blob.byteLength < 4 + 2 * count) throw new RangeError('A blob of meters ends too early.');
  const hasFloats = blob.byteLength >= 4 + 4 * count;
  return Array.from({ length: count }, (_, index) =>
    hasFloats ? blob.getFloat32(4 + 4 * index, true) : blob.getInt16(4 + 2 * index, true) / 256,
  );
}

const POSITIONS = [0, 0.0625, 0.25, 0.5, 1];
const DECIBELS = [-90, -60, -30, -10, 10];

/** The law of the X32's faders and sends, from -90 to 10 dB. */
export const x32Fader: FaderLaw = {
  options: { min: -90, max: 10, scale: /* @__PURE__ */ POSITIONS.concat(DECIBELS) },
  transformReceive: (position) => interpolate(position, POSITIONS, DECIBELS),
  transformSend: (decibels) => interpolate(decibels, DECIBELS, POSITIONS),
};
