// Whether a scene's value can be written to a parameter, as far as its description tells.
import { AuxParameter } from 'ngx-aux';
import { describeValue } from 'ngx-aux/backends';

export function whyUnwritable(parameter: AuxParameter): string | undefined {
  const { readonly, type } = parameter.description() ?? {};
  if (type === 'action') return 'It is an action, and has no state to recall.';
  return readonly ? 'It is read-only.' : undefined;
}

/** Throws for a value of the wrong kind. One beyond the range may well be the device's own. */
export function checkFit(parameter: AuxParameter, deviceValue: unknown): void {
  const scale = parameter.scale();
  if (!scale || scale.type === 'action') return;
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
}
