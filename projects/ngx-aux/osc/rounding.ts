// What a device may make of a written value, as far as that can be told with no `took`.
import { AuxDescription } from 'ngx-aux';
import { isNumeric } from './arguments';
import { clamp } from './fader-law';

/** A share of the value, or of 1, and of the range at most. */
const NEAR = 0.05;

/** Whether a device that keeps `reported` may have rounded `written` to it. */
export function isNear(written: unknown, reported: unknown, description?: AuxDescription): boolean {
  if (Array.isArray(written) && Array.isArray(reported)) {
    return written.every((item, index) => isNear(item, reported[index]));
  }
  if (typeof written === 'string' && typeof reported === 'string') {
    // Devices cut names short, and change their case.
    const [long, short] = [written, reported].map((text) => text.trim().toLowerCase());
    return long === short || (short !== '' && long.startsWith(short));
  }
  // A value that is reported in another form, as a choice by its number, cannot be judged.
  if (!isNumeric(written) || !isNumeric(reported)) return true;
  const { least, most, step } = gridOf(description ?? {});
  const [asked, kept] = [written, reported].map((it) => onGrid(Number(it), description));
  const wanted = clamp(asked, least, most);
  const distance = Math.abs(wanted - kept);
  if (asked === kept || wanted === kept) return true;
  if (step) return distance <= step * 0.51;
  // A whole number may be the step of a device that has only those, unless it is an end of 0 to 1.
  if (Math.round(wanted) === kept && clamp(kept, 0, 1) !== kept) return true;
  const size = Math.min(Math.max(Math.abs(kept), 1), most - least);
  return distance <= NEAR * size && distance < Infinity;
}

/** Whether the device has only whole numbers for it. */
export function isInteger(description: AuxDescription = {}): boolean {
  const { type, choices, device = 'value', min = 0, step } = description;
  if (device === 'index') return true;
  if (device !== 'value' || type === 'switch') return false;
  if (!choices) return Number.isInteger(step) && Number.isInteger(min);
  return choices.every((it) => Number.isInteger(typeof it === 'object' ? it.value : it));
}

/** In the terms of `gridOf`. A scale would do this too, but would come into every bundle that has OSC. */
function onGrid(deviceValue: number, { device }: AuxDescription = {}): number {
  if (device === 'amplitude') return 20 * Math.log10(Math.abs(deviceValue));
  if (typeof device !== 'object') return deviceValue;
  return 'factor' in device ? deviceValue / device.factor : Number(device.fromDevice(deviceValue));
}

/** In positions or indices where the device has those, and else in the description's units. */
function gridOf(description: AuxDescription): { least: number; most: number; step?: number } {
  const { device = 'value', min = -Infinity, max = Infinity, step, steps } = description;
  if (device === 'position' || device === 'inverted') {
    return {
      least: 0,
      most: 1,
      step: steps ? 1 / (steps - 1) : step && step / Math.abs(max - min),
    };
  }
  if (device === 'index') return { least: -Infinity, most: Infinity, step: 1 };
  return { least: Math.min(min, max), most: Math.max(min, max), step };
}
