import { LOW_HALF, MAX_14_BITS, MAX_7_BITS, Source } from '../messages/message';
import { AuxMidiEncoding } from '../messages/relative';
import { AuxMidiPorts } from '../ports/route';

/** A fader, knob or button of a controller. Give one of `cc`, `nrpn`, `pitchBend` and `note`. It is plain JSON. */
export interface AuxMidiControl extends AuxMidiPorts {
  /** From 1 to 16. */
  readonly channel: number;
  readonly cc?: number;
  readonly nrpn?: number;
  readonly pitchBend?: true;
  readonly note?: number;
  /** 7 by default for a `cc`, and 14 for an `nrpn`. A 14-bit `cc` has its low half 32 numbers higher. */
  readonly bits?: 7 | 14;
  /** The highest value that a fader sends, if it stops short. */
  readonly top?: number;
  /** What a fader does while it is not at the value. With `pickup`, the default, it waits to catch it. */
  readonly takeover?: 'pickup' | 'scale' | 'jump';
  /** It goes where it is sent, as a motor fader does, or a knob with a ring of lights. */
  readonly motor?: boolean;
  /** The sensor that tells of a finger. */
  readonly touch?: AuxMidiSensor;
  /** Makes a `cc` an endless knob. */
  readonly relative?: AuxMidiEncoding;
  /** The share of the travel for one tick of an endless knob. 1/127 by default. */
  readonly step?: number;
  /** Makes a `cc` a button. A note is a `toggle` by default. */
  readonly button?: 'toggle' | 'momentary';
  /** What a button writes, in place of switching on and off. Its lamp is lit while the target has that. */
  readonly value?: number | boolean | string;
  /** The button is on, and lit, while its switch is off. */
  readonly inverted?: boolean;
  /** What lights a button's lamp, 127 by default. `false` sends nothing. */
  readonly lamp?: number | false;
}

/** A note or a controller that is on while a control is touched. */
export interface AuxMidiSensor {
  /** The control's, by default. */
  readonly channel?: number;
  readonly note?: number;
  readonly cc?: number;
}

export type ControlKind = 'fader' | 'encoder' | 'button';

export function kindOf({ note, button, relative }: AuxMidiControl): ControlKind {
  if (note !== undefined || button) return 'button';
  return relative ? 'encoder' : 'fader';
}

export function sourceOf({ channel, cc, nrpn, note }: AuxMidiControl): Source {
  if (note !== undefined) return { kind: 'note', channel, number: note };
  if (nrpn !== undefined) return { kind: 'nrpn', channel, number: nrpn };
  return { kind: cc === undefined ? 'pitchBend' : 'cc', channel, number: cc ?? 0 };
}

export function lowHalfOf({ channel, cc, bits }: AuxMidiControl): Source | undefined {
  return cc !== undefined && bits === 14 ? sourceOf({ channel, cc: cc + LOW_HALF }) : undefined;
}

export function sensorOf({ channel, touch }: AuxMidiControl): Source | undefined {
  return touch && sourceOf({ ...touch, channel: touch.channel ?? channel });
}

/** The highest value that its messages can hold. */
export function maxOf({
  cc,
  note,
  bits = cc === undefined && note === undefined ? 14 : 7,
}: AuxMidiControl): number {
  return bits === 14 ? MAX_14_BITS : MAX_7_BITS;
}

/** Such as `CC 7, channel 1`. */
export function labelOf(control: AuxMidiControl): string {
  const { kind, channel, number } = sourceOf(control);
  const names = {
    note: `Note ${number}`,
    cc: `CC ${number}`,
    nrpn: `NRPN ${number}`,
    pitchBend: 'Pitch bend',
  };
  return `${names[kind]}, channel ${channel}`;
}
