// Whether a scene's value can be written to a parameter, as far as its description tells.
import { AuxParameter } from 'ngx-aux';
import { describeValue } from 'ngx-aux/backends';

/** A device's own value may be beyond the described range, by this share of it. */
const OVERSHOOT = 0.1;

export function whyUnwritable(parameter: AuxParameter): string | undefined {
  const { readonly, type } = parameter.description() ?? {};
  if (type === 'action') return 'It is an action, and has no state to recall.';
  return readonly ? 'It is read-only.' : undefined;
}

/** Throws for a value of the wrong kind, or far out of range. */
export function checkFit(parameter: AuxParameter, deviceValue: unknown): void {
  const scale = parameter.scale();
  if (!scale || scale.type === 'action') return;
  const { device } = scale.description;
  // Its conversion would take any number for one of the ends.
  if (
    (device === 'position' || device === 'inverted') &&
    Math.abs(Number(deviceValue) - 0.5) > 0.5 + OVERSHOOT
  ) {
    throw new RangeError(
      `${describeValue(deviceValue)} is no position. The device has it from 0 to 1.`,
    );
  }
  const value = scale.fromDevice(deviceValue);
  try {
    if (scale.type !== 'number') scale.toDevice(value);
    else if (typeof value !== 'number' || !(value < Infinity || value === scale.silence))
      throw new TypeError();
  } catch (cause) {
    throw new TypeError(`${describeValue(deviceValue)} is not a value of this ${scale.type}.`, {
      cause,
    });
  }
  if (scale.type !== 'number' || !scale.hasPositions || value === scale.silence) return;
  const [start, end] = [0, 1].map((position) => Number(scale.fromPosition(position)));
  const [least, most] = [Math.min(start, end), Math.max(start, end)];
  // A range that begins with silence has no length, but dB are few.
  const margin = OVERSHOOT * (Number.isFinite(least) ? most - least : 100);
  if (
    Number(value) <= most + margin &&
    (Number(value) >= least - margin || scale.silence !== undefined)
  )
    return;
  const meaning = value === deviceValue ? '' : `, which means ${describeValue(value)},`;
  throw new RangeError(
    `${describeValue(deviceValue)}${meaning} is beyond its range, from ${least} to ${most}.`,
  );
}
