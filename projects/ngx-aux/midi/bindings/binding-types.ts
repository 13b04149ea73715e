import { Signal } from '@angular/core';
import { AuxDescription, AuxParameter, AuxParameterSource, AuxSendOptions } from 'ngx-aux';
import { AuxMidiControl } from './control';

/** A target, or a function or read-only signal that gives one and may change it. A writable signal is the target. */
export type AuxMidiTarget = AuxParameterSource | (() => AuxParameterSource | null | undefined);

/** When a binding's moves are sent, and what its target means. */
export interface AuxMidiBindOptions extends AuxSendOptions {
  /** In place of what its backend says. */
  readonly description?: AuxDescription;
}

/**
 * How a binding fares.
 * - `no-port`, `busy`: its controller is not there, or another program holds it.
 * - `no-target`, `waiting`, `locked`: its target is `null`, has no value yet, or is locked.
 * - `stale`: its target's device is out of reach.
 * - `unfit`: this control cannot move that target. The `ErrorHandler` is told why.
 * - `no-output`: it has a motor that cannot be reached, and so has to catch the value.
 * - `catching`: the fader is not at the value.
 */
export type AuxMidiBindingStatus =
  | 'no-port'
  | 'busy'
  | 'no-target'
  | 'waiting'
  | 'locked'
  | 'stale'
  | 'unfit'
  | 'no-output'
  | 'catching'
  | 'ready';

/** Joins a control of a controller to a target. Call it to part them. */
export interface AuxMidiBinding {
  (): void;
  readonly control: AuxMidiControl;
  /** The control in words, such as `CC 7, channel 1`. */
  readonly label: string;
  /** The name of the input that it follows, if that is plugged in. */
  readonly port: Signal<string | undefined>;
  /** What it moves now. */
  readonly parameter: Signal<AuxParameter | undefined>;
  readonly status: Signal<AuxMidiBindingStatus>;
  /** Where its fader is, from 0 to 1, once that is known. */
  readonly position: Signal<number | undefined>;
  /** Which way its fader has to go to catch the value. */
  readonly direction: Signal<'up' | 'down' | undefined>;
}
