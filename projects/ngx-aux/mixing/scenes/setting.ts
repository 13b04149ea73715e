import { AuxParameter } from 'ngx-aux';
import { inUnits, isNear, isSilence } from '../shared/comparing';

/** A scene's value for one parameter, and what that means for its channel. */
export class Setting {
  /** @param wanted As the device has it. */
  constructor(
    readonly parameter: AuxParameter,
    readonly wanted: unknown,
  ) {}

  get address(): string {
    return this.parameter.address!;
  }

  /** Whether it is a mute, or another switch that silences. */
  get isGate(): boolean {
    const scale = this.parameter.scale();
    return scale?.type === 'switch' && scale.silence !== undefined;
  }

  /** Whether it is a number that can silence. */
  get isLevel(): boolean {
    const scale = this.parameter.scale();
    return scale?.type === 'number' && scale.silence !== undefined;
  }

  get silence(): unknown {
    return this.parameter.description()?.silent;
  }

  get wantsSilence(): boolean {
    return isSilence(this.parameter, inUnits(this.parameter, this.wanted));
  }

  /** `undefined` if its value is not known. */
  get isSilent(): boolean | undefined {
    const value = this.parameter.value();
    return value === undefined ? undefined : isSilence(this.parameter, value);
  }

  /** Undescribed numbers that are whole and not negative may be switches or choices. */
  get canFade(): boolean {
    const { parameter, wanted } = this;
    const [scale, value] = [parameter.scale(), parameter.value()];
    if (typeof value !== 'number') return false;
    if (scale) return scale.type === 'number' && scale.description.device !== 'index';
    return typeof wanted === 'number' && ![value, wanted].every(isCount);
  }

  /** Whether it is a level, or a gain of another kind, such as a trim. */
  get isGain(): boolean {
    return this.isLevel || /^dB(?!\/)/i.test(this.parameter.description()?.unit ?? '');
  }

  /** Whether the scene's value is louder than the present one. */
  get rises(): boolean {
    return this.isGain && this.isLouder(this.wanted, this.parameter.deviceValue());
  }

  /** Whether the present value is louder than the scene's. */
  get isTooLoud(): boolean {
    return this.isGain && this.isLouder(this.parameter.deviceValue(), this.wanted);
  }

  /** Whether a value in its units, as a limit leaves it, is louder than the scene's. */
  isExceededBy(value: unknown): boolean {
    return this.isLouder(this.parameter.scale()?.toDevice(value) ?? value, this.wanted);
  }

  /** By more than rounding. Where a value is not known, it may be. */
  private isLouder(deviceValue: unknown, than: unknown): boolean {
    const { parameter } = this;
    const [first, second] = [deviceValue, than].map((it) => inUnits(parameter, it));
    if (isSilence(parameter, first)) return false;
    if (typeof first !== 'number' || typeof second !== 'number' || isSilence(parameter, second))
      return true;
    // An attenuator is silent at its top.
    const isFalling = Number(parameter.scale()?.silence) > Math.max(first, second);
    return (isFalling ? first < second : first > second) && !isNear(parameter, than, deviceValue);
  }
}

function isCount(value: unknown): boolean {
  return Number.isInteger(value) && (value as number) >= 0;
}
