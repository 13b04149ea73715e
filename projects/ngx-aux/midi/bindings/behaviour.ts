import { AuxGrabOptions, AuxParameter, AuxScale } from 'ngx-aux';
import { Output } from '../ports/output';
import { isAddress } from '../shared/checks';
import { AuxMidiBindingStatus } from './binding-types';
import { AuxMidiControl } from './control';
import { Presses } from './presses';

/** What a fader, a knob or a button has of its binding. */
export interface Context {
  readonly control: AuxMidiControl;
  readonly grabOptions: AuxGrabOptions;
  readonly presses: Presses;
  readonly parameter: AuxParameter | undefined;
  /** What a button writes. */
  readonly value: unknown;
  /** Whether its parameter can be moved now: it is there, known, fit and not locked. */
  readonly isMovable: boolean;
  output(): Output | undefined;
  /** Runs work, reports its failure, and then brings the binding up to date. */
  act(work: () => void): void;
  /** Brings the binding up to date. */
  review(): void;
  /** Says that the user has worked it in vain, if that was for want of a value. */
  noteIgnored(): void;
}

/** How one kind of control works. */
export interface Behaviour {
  /** Whether a finger is on it, so that its target must not change yet. */
  readonly isHeld: boolean;
  /** Whether it has to know the value before it can move it. */
  readonly needsValue: boolean;
  /** What keeps a movable parameter from following it. */
  readonly hindrance?: AuxMidiBindingStatus;
  readonly position?: number;
  readonly direction?: 'up' | 'down';
  /** Why it cannot move a parameter that is known. */
  whyUnfit(parameter: AuxParameter): string | undefined;
  receive(value: number): void;
  touch?(isDown: boolean): void;
  /** Has its motor or lamp show the value. */
  show?(): void;
  /** Lets go of its parameter. */
  leave(): void;
  /** It has been out of sight, so nothing is known of its position. */
  forget?(): void;
  /** Puts its lights out. */
  darken?(): void;
}

/** The scale that a fader or a knob moves along. A boolean needs no description. */
export function travelOf(parameter: AuxParameter): Travel | undefined {
  const scale = parameter.scale();
  if (scale) return scale.hasPositions ? scale : undefined;
  return typeof parameter.value() === 'boolean' ? ON_OFF : undefined;
}

export type Travel = Pick<AuxScale, 'type' | 'count' | 'toPosition' | 'fromPosition' | 'snap'>;

const ON_OFF: Travel = {
  type: 'switch',
  count: 2,
  toPosition: Number,
  fromPosition: (position) => position >= 0.5,
  snap: Boolean,
};

/** Where a parameter's expected value is on its travel, if it has a place there. */
export function positionOf(parameter: AuxParameter | undefined): number | undefined {
  const value = parameter?.value();
  if (!parameter || value === undefined || value === null) return undefined;
  try {
    const position = travelOf(parameter)?.toPosition(value);
    return Number.isNaN(position) ? undefined : position;
  } catch {
    // A choice that its description does not list.
    return undefined;
  }
}

export function whyNoTravel(parameter: AuxParameter): string | undefined {
  if (isAddress(parameter.value()))
    return 'It holds an address. To follow that, bind () => signal().';
  if (!travelOf(parameter)) return 'It has no range. Give it a description with "min" and "max".';
  return positionOf(parameter) === undefined
    ? 'Its value does not fit its description.'
    : undefined;
}
