// How a value travels to the desk, and what the desk makes of it. The table decides where it knows
// the address. For others, the desk's last message and the look of the address do.
import { AuxScale } from 'ngx-aux';
import { describeValue } from 'ngx-aux/backends';
import { clamp } from '../fader-law';
import { isCommand } from './commands';
import { Desk } from './desk';

/** A fader has 1,024 positions. Other floats have as few as six, which a tenth covers. */
const FADER_STEP = 1 / 1023;
const COARSE = 0.1;

const FLOAT =
  /\/(fader|m?level|pan|(rtn|source)?trim|m?gain[LR]?|[fgq]|f[12]|hpf|thr|range|attack|hold|release|decay|knee|mix|delay\/?time|weight|dimatt|(led)?bright|lcdcont|lamp|par\/\d+|geq\/[\d.k]+)$/;

/** A letter for each argument, or `undefined` for those that fit the value as it is. */
export function typesOf(
  desk: Desk,
  path: string,
  value: unknown,
  heard?: string,
): string | undefined {
  if (Array.isArray(value)) return typesOfList(desk, path, value, heard);
  const scale = desk.scaleAt(path);
  if (scale) return describedType(scale, value);
  if (heard === 'i' && isWord(value)) return 's';
  if (heard?.length === 1) return heard;
  if (FLOAT.test(path)) return 'f';
  return path.endsWith('/name') ? 's' : plainType(value);
}

/** Whether a report is what the desk makes of a write. `undefined` says that it may be. */
export function took(
  desk: Desk,
  path: string,
  written: unknown,
  reported: unknown,
): boolean | undefined {
  if (Array.isArray(written)) return tookList(desk, path, written, reported);
  if (typeof reported !== 'number') return false;
  const scale = desk.scaleAt(path);
  if (typeof written === 'string') {
    return scale ? indexOfName(scale, written) === reported : isWord(written) && undefined;
  }
  if (typeof written !== 'number') return false;
  if (scale) return isFloat(scale) && scale.took(written, reported);
  if (reported > 1 || (!FLOAT.test(path) && Number.isInteger(written))) return false;
  const distance = Math.abs(clamp(written, 0, 1) - reported);
  if (distance <= FADER_STEP / 2 + 1e-7) return true;
  return distance <= (path.endsWith('/fader') ? FADER_STEP : COARSE) ? undefined : false;
}

function typesOfList(
  desk: Desk,
  path: string,
  values: readonly unknown[],
  heard?: string,
): string | undefined {
  if (isCommand(path)) return values.map(plainType).join('');
  const fields = desk.scaleAt(path) ? [path] : desk.fieldsOf(path);
  // An X Air that is taken for an X32 has other fields, and its answer tells which.
  if (fields.length === 0 || heard?.length === values.length) return undefined;
  const typeAt = (value: unknown, index: number): string | undefined =>
    index < fields.length && plainType(value) !== 'f'
      ? typesOf(desk, fields[index], value)
      : plainType(value);
  return values.map(typeAt).join('');
}

function tookList(
  desk: Desk,
  node: string,
  written: readonly unknown[],
  reported: unknown,
): boolean | undefined {
  const fields = desk.fieldsOf(node);
  if (!Array.isArray(reported) || fields.length === 0) return false;
  const answers = written.map(
    (value, index) =>
      value === reported[index] || took(desk, fields[index] ?? '', value, reported[index]),
  );
  return !answers.includes(false) && (answers.every(Boolean) || undefined);
}

function describedType(scale: AuxScale, value: unknown): string {
  if (scale.type === 'text') return 's';
  if (scale.type !== 'choice' || typeof value !== 'string') return isFloat(scale) ? 'f' : 'i';
  if (indexOfName(scale, value) >= 0) return 's';
  const names = scale.choices.map((it) => nameOf(it.value)).join(', ');
  throw new RangeError(
    `The desk has no ${describeValue(value)} here. Write an index, or one of ${names}.`,
  );
}

function plainType(value: unknown): string {
  if (typeof value === 'string') return 's';
  return Number.isInteger(Number(value)) ? 'i' : 'f';
}

function isFloat({ type, description }: AuxScale): boolean {
  return type === 'number' && description.device === 'position';
}

function indexOfName(scale: AuxScale, name: string): number {
  return scale.choices.findIndex((it) => nameOf(it.value) === name);
}

/** The desk writes a ratio of 2 as `2.0`, and one of 10 as `10`. */
function nameOf(value: unknown): string {
  return typeof value === 'number' && value < 10 ? value.toFixed(1) : String(value);
}

/** Text that may name a choice. Digits alone are more likely a number that was left unconverted. */
function isWord(value: unknown): boolean {
  return typeof value === 'string' && Number.isNaN(Number(value));
}
