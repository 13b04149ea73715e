import { AuxChoice, AuxDescription } from './description';

/** A description at work: it converts between a value, its position, the device's value and text. */
export interface AuxScale<T = unknown> {
  readonly description: AuxDescription;
  /** The description's type, whether it names it or not. */
  readonly type: NonNullable<AuxDescription['type']>;
  /** Whether values have positions. Text has none, and nor has a number without both ends. */
  readonly hasPositions: boolean;
  /** How many values there are, if they can be counted. */
  readonly count: number | undefined;
  /** The values of a choice or a switch, with their labels. Other types have none. */
  readonly choices: readonly AuxChoice[];
  /** The value that is silence, if there is one: `-Infinity` for most levels in dB. */
  readonly silence: T | undefined;
  /** From 0 to 1. It throws if values have no positions. */
  toPosition(value: T): number;
  /** The value at a position, which `snap` has yet to put on a step. */
  fromPosition(position: number): T;
  /** The nearest value that the device can have. */
  snap(value: T): T;
  /** As `snap`, among the values that do not pass these bounds. Either may be infinite. */
  within(value: T, min: number, max: number): T;
  /** The value that the device means, also beyond the range. What makes no sense is not mended. */
  fromDevice(deviceValue: unknown): T;
  /** What to write for a value, within the range and on a step. It throws for one that makes no sense. */
  toDevice(value: T): unknown;
  /** Whether a report is this write as the steps round it. `undefined` if the description cannot tell. */
  took(writtenDeviceValue: unknown, reportedDeviceValue: unknown): boolean | undefined;
  /** The value as a read-out shows it, with its unit. */
  format(value: T): string;
  /** The value that typed text means, such as `2k` or `-inf`, or `undefined`. */
  parse(text: string): T | undefined;
}

export type Scale = AuxScale;
