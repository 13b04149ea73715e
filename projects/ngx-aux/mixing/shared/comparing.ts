// Compares values as their device has them.
import { AuxParameter } from 'ngx-aux';

/** Devices keep 32-bit floats, so the same value may differ by this share. */
const NOISE = 1e-6;

/** A device whose rounding is not known is usually off by less than this share of the travel. */
const ROUNDING = 0.015;

/** The coarsest step of a device that is not described, as a share of the travel. */
export const COARSE = 0.1;

/** Whether writing one over the other would change nothing. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isNumeric(a) && isNumeric(b)) {
    return Math.abs(+a - +b) <= NOISE * Math.min(Math.abs(+a), Math.abs(+b));
  }
  return typeof a === 'object' && typeof b === 'object' && JSON.stringify(a) === JSON.stringify(b);
}

/** Whether a device that has `reported` may have rounded `written` to it. */
export function isNear(parameter: AuxParameter, written: unknown, reported: unknown): boolean {
  return parameter.took(written, reported) ?? isClose(parameter, written, reported);
}

/** The same by their distance alone, whatever is said of the device's steps. */
export function isClose(
  parameter: AuxParameter,
  written: unknown,
  reported: unknown,
  share = ROUNDING,
): boolean {
  const scale = parameter.scale();
  const [asked, got] = [written, reported].map((it) => inUnits(parameter, it));
  if (typeof asked !== 'number' || typeof got !== 'number') return false;
  const distance = Math.abs(asked - got);
  const { min = got, max = 0 } = scale?.description ?? {};
  // Whole numbers are a common step, unless they are all that the range has.
  if (Number.isInteger(got) && distance < 1 && Math.abs(max - min) > 2) return true;
  if (!scale?.hasPositions) return distance <= share * Math.max(Math.abs(got), 1);
  return Math.abs(scale.toPosition(asked) - scale.toPosition(got)) <= share;
}

export function inUnits(parameter: AuxParameter, deviceValue: unknown): unknown {
  const scale = parameter.scale();
  return scale && deviceValue !== undefined ? scale.fromDevice(deviceValue) : deviceValue;
}

export function isSilence(parameter: AuxParameter, value: unknown): boolean {
  return value === -Infinity || (value !== undefined && value === parameter.scale()?.silence);
}

function isNumeric(value: unknown): value is number | boolean {
  return typeof value === 'number' || typeof value === 'boolean';
}
