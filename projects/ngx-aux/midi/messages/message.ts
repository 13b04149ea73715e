export type MessageKind = 'note' | 'cc' | 'nrpn' | 'pitchBend';

/** Where a message comes from on its port. */
export interface Source {
  readonly kind: MessageKind;
  /** From 1 to 16. */
  readonly channel: number;
  /** The note, controller or parameter. Pitch bend has 0. */
  readonly number: number;
}

/** What a control has sent. A note's release has the value 0. */
export interface Message extends Source {
  readonly value: number;
  /** Set for the low half of an NRPN's value. */
  readonly isLow?: boolean;
}

export const NOTE_OFF = 0x80;
export const NOTE_ON = 0x90;
export const CONTROLLER = 0xb0;
export const PRESSURE = 0xd0;
export const PITCH_BEND = 0xe0;
export const SYSEX = 0xf0;
export const SYSEX_END = 0xf7;

export const MAX_7_BITS = 127;
export const MAX_14_BITS = 16_383;

/** A controller's low half is so many numbers above its high one. */
export const LOW_HALF = 32;

export const DATA_ENTRY = 6;
export const NRPN_LOW = 98;
export const NRPN_HIGH = 99;

export function keyOf({ kind, channel, number }: Source): string {
  return `${kind} ${channel} ${number}`;
}
