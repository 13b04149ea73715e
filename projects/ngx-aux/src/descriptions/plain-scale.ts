import { describeValue } from '../errors/wording';
import { sameValue } from '../values/same-value';
import { AuxDescription } from './description';
import { AuxScale } from './scale';

/** The scale of text or of an action, which have neither positions nor steps. */
export class PlainScale implements AuxScale {
  readonly hasPositions = false;
  readonly choices = [];
  readonly count = undefined;
  readonly silence: unknown;

  constructor(
    readonly description: AuxDescription,
    readonly type: 'text' | 'action',
  ) {
    this.silence = this.fromDevice(description.silent);
  }

  toPosition(): never {
    throw new RangeError(`A value of the type '${this.type}' has no position.`);
  }

  fromPosition(): never {
    return this.toPosition();
  }

  snap(value: unknown): unknown {
    return value;
  }

  within(value: unknown): unknown {
    return value;
  }

  fromDevice(deviceValue: unknown): unknown {
    const { device } = this.description;
    const converts = typeof device === 'object' && 'fromDevice' in device;
    return converts && deviceValue !== undefined ? device.fromDevice(deviceValue) : deviceValue;
  }

  toDevice(value: unknown): unknown {
    const { device } = this.description;
    const isText = this.type === 'text';
    if (isText && typeof value !== 'string' && !Number.isFinite(value)) {
      throw new TypeError(`The value must be text, not ${describeValue(value)}.`);
    }
    const given = isText ? String(value) : value;
    return typeof device === 'object' && 'toDevice' in device ? device.toDevice(given) : given;
  }

  took(written: unknown, reported: unknown): true | undefined {
    return sameValue(written, reported) || undefined;
  }

  format(value: unknown): string {
    return String(value ?? '');
  }

  parse(text: string): string {
    return text;
  }
}
