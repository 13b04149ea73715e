import { Signal } from '@angular/core';
import { AuxParameterSource, AuxSendOptions } from 'ngx-aux';
import { AuxMidiTarget } from '../bindings/binding-types';
import { AuxMidiPorts } from '../ports/route';

/** A switch, or a target and the value that a press writes to it. */
export type AuxMackieButton =
  | AuxParameterSource
  | { readonly to: AuxParameterSource; readonly value: number | boolean | string };

/** What one strip of a Mackie unit works on. */
export interface AuxMackieStrip {
  /** The fader. Its value is on the display. */
  readonly level?: AuxParameterSource | null;
  /** The V-pot and its ring. */
  readonly pan?: AuxParameterSource | null;
  readonly mute?: AuxMackieButton | null;
  readonly solo?: AuxMackieButton | null;
  readonly record?: AuxMackieButton | null;
  readonly select?: AuxMackieButton | null;
  /** A press on the V-pot. */
  readonly push?: AuxMackieButton | null;
  /** In dB, unless it is described otherwise. */
  readonly meter?: AuxParameterSource | null;
  /** A target, or the name itself. Give a name that may look like an address as `{ text }`. */
  readonly name?: AuxParameterSource | { readonly text: string } | null;
}

/** Which unit it is, and when its moves are sent. Without a `port`, it is the only one. */
export interface AuxMackieOptions extends AuxMidiPorts, AuxSendOptions {
  /** The target of the ninth fader, or a function that gives one. */
  readonly master?: AuxMidiTarget;
  /** It is an extender, whose display has another address. */
  readonly extender?: boolean;
  /** The highest pitch bend that its faders send, if they stop short. */
  readonly top?: number;
}

/** A Mackie Control unit at work. Call it to let the unit go dark. */
export interface AuxMackie {
  (): void;
  /** The index of the strip on its first fader. */
  readonly first: Signal<number>;
  /** Puts the strip of this index on the first fader, as the bank keys do. */
  bankTo(first: number): void;
  /** `ambiguous` means that there are several ports, and none is named. */
  readonly status: Signal<'no-port' | 'ambiguous' | 'busy' | 'no-output' | 'ready'>;
}
