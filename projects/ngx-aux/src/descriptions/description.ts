/**
 * What a value means. Every field but `silent` is in the value's own unit. It survives
 * `JSON.stringify`, unless `device` has functions.
 */
export interface AuxDescription {
  /** `number` by default, or `choice` if there are `choices`. */
  readonly type?: 'number' | 'switch' | 'choice' | 'text' | 'action';
  /** What a screen reader calls it. */
  readonly name?: string;
  /** The value at the start of a control's travel. It is above `max` in a falling range. */
  readonly min?: number;
  /** The value at the end of the travel. */
  readonly max?: number;
  /** Such as `dB`, `Hz` or `ms`. */
  readonly unit?: string;
  /** How the values lie along the travel. `linear` by default. */
  readonly law?: AuxLaw;
  /** The distance between two values, counted from `min`. */
  readonly step?: number;
  /** How many values there are, with both ends, evenly spaced in position. */
  readonly steps?: number;
  /** What a reset goes to. */
  readonly default?: number | boolean | string;
  /** The values of a choice, in order. A switch may have two, as its labels for off and on. */
  readonly choices?: readonly (number | string | AuxChoice)[];
  /** What the device has for silence. A level in dB is then `-Infinity`, unless the device has it in dB and within the range. */
  readonly silent?: number | boolean | string;
  /** What a read-out shows for silence: `-inf dB` for a level in dB, and otherwise `Off`. */
  readonly silentLabel?: string;
  /** The channel that it belongs to. A strip's level and its mute have the same. */
  readonly strip?: string;
  /** It cannot be written. */
  readonly readonly?: boolean;
  /** What the device has for the value. By default, the value itself. */
  readonly device?: AuxConversion;
}

/**
 * With `power`, a value's share of the range is its position to that power. Breakpoints are pairs
 * of a position and a value, from position 0 to 1, joined by straight lines.
 */
export type AuxLaw =
  | 'linear'
  | 'log'
  | { readonly power: number }
  | readonly (readonly [position: number, value: number])[];

/** One value of a choice, and what the user sees of it. */
export interface AuxChoice {
  readonly value: number | boolean | string;
  readonly label: string;
}

/**
 * What a device has for a value.
 * - `position`: its position, from 0 to 1. A switch is 0 or 1.
 * - `inverted`: 1 less its position. A switch is 0 when it is on.
 * - `index`: the number of the choice or step, from 0.
 * - `amplitude`: the linear factor of a level in dB.
 * - `{ factor }`: the value times that.
 */
export type AuxConversion =
  | 'value'
  | 'position'
  | 'inverted'
  | 'index'
  | 'amplitude'
  | { readonly factor: number }
  | { fromDevice(value: unknown): unknown; toDevice(value: unknown): unknown };

/** The type that a description has, whether it names it or not. */
export function typeOf({ type, choices }: AuxDescription): NonNullable<AuxDescription['type']> {
  return type ?? (choices ? 'choice' : 'number');
}

export function isDecibels({ unit }: AuxDescription): boolean {
  return /^dB(?!\/)/i.test(unit ?? '');
}
