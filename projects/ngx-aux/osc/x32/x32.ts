import { describeValue } from 'ngx-aux/backends';
import { OscDevice } from '../osc-profile';
import { OscMessage, OscRequest } from '../packets';
import { isCommand, refuseRelease } from './commands';
import { Desk } from './desk';
import { levelsOf } from './meter-blobs';
import { took, typesOf } from './writes';
import { xAirUnits } from './x-air-units';
import { x32Units } from './x32-units';

/** The options of `x32`. */
export interface X32Options {
  /** Whose addresses are described. The default is `'X32'`, which is also the M32. */
  readonly model?: 'X32' | 'X Air';
}

const METERS = /^\/meters\/\d+/;
const NODE = '/node';

/**
 * Behringer's X32 and X Air, and the Midas M32. Floats are from 0 to 1, as at `/ch/01/mix/fader`,
 * and are described in the desk's units. `/meters/1` is a bank of meters, and `/meters/1/1` its first.
 */
export function x32(options: X32Options = {}): OscDevice {
  const desk = new Desk(modelOf(options) === 'X Air' ? xAirUnits() : x32Units());
  return {
    greeting: [['/xremote']],
    renewal: [['/xremote']],
    lease: 10_000,
    ping: ['/ch/01/mix/fader'],
    read,
    subscribe: (path) => (METERS.test(path) ? ['/meters', 's', METERS.exec(path)?.[0]] : undefined),
    describe: (path) => desk.scaleAt(path)?.description,
    types(path, value, heard) {
      refuseRelease(path, value);
      return typesOf(desk, path, value, heard);
    },
    took: (path, written, reported) => took(desk, path, written, reported),
    // A desk may take a whole node, such as an EQ band, and yet give no answer there.
    isAction: (path) => isCommand(path) || desk.fieldsOf(path).length > 0,
    receive,
  };
}

function modelOf(options: X32Options): X32Options['model'] {
  const isRecord = typeof options === 'object' && options !== null && !Array.isArray(options);
  if (!isRecord) {
    throw new TypeError(
      `x32 takes options such as { model: 'X Air' }, not ${describeValue(options)}.`,
    );
  }
  const stray = Object.keys(options).find((key) => key !== 'model');
  if (stray !== undefined) {
    throw new TypeError(`x32 has no option ${describeValue(stray)}. Its only one is "model".`);
  }
  const { model = 'X32' } = options;
  if (model === 'X32' || model === 'X Air') return model;
  throw new TypeError(
    `"model" must be 'X32' (also for an M32) or 'X Air', not ${describeValue(model)}.`,
  );
}

/** The writer gets no echo, so the answer to this also confirms a write. */
function read(path: string): OscRequest | undefined {
  if (path.startsWith(`${NODE}/`)) return [NODE, 's', path.slice(NODE.length + 1)];
  return METERS.test(path) || isCommand(path) ? undefined : [path];
}

function receive(
  { address, args: [first] }: OscMessage,
  report: (path: string, value: unknown) => void,
): boolean {
  // The answer has no slash, and its text begins with the path that was asked for.
  if ((address === 'node' || address === NODE) && typeof first === 'string') {
    report(NODE, first);
    report(NODE + first.split(/\s/, 1)[0], first);
    return true;
  }
  if (!METERS.test(address) || !ArrayBuffer.isView(first)) return false;
  const levels = levelsOf(address, first);
  report(address, levels);
  levels.forEach((level, index) => report(`${address}/${index + 1}`, level));
  return true;
}
