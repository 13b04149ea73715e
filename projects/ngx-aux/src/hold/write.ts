import { Rounding, Sent, isEchoOf } from '../values/echoes';
import { AuxAuthor } from './author';
import { WriteTerms } from './terms';

/**
 * Where a write stands. The first four are open.
 * - `sent`: its backend has it, and has promised no answer.
 * - `due`: the backend's answer is on its way.
 * - `accepted`: the backend has not refused it, and the device's report is waited for.
 * - `lapsed`: it is no longer expected, but its answer is still due.
 * - `done`: the device has dealt with it, or with a later one.
 * - `abandoned`: nothing more was heard of it, or its device has gone.
 * - `refused`: it has failed.
 */
export type WriteState = (typeof STATES)[number];

/** A write only ever moves on in this order, so that a late answer cannot open it again. */
const STATES = ['sent', 'due', 'accepted', 'lapsed', 'done', 'abandoned', 'refused'] as const;

/**
 * The most that the device's reports have said of a write to an address.
 * - `possible`: one has come that was not the echo of an earlier write.
 * - `likely`: a new value is taken for this one, rounded or clamped.
 * - `certain`: it has reported this value, or that of a later write.
 */
export type Echo = (typeof ECHOES)[number];

const ECHOES = ['none', 'possible', 'likely', 'certain'] as const;

/** A value that was asked of a device, and what has come of it so far. */
export interface Write extends Sent {
  readonly terms: WriteTerms;
  readonly author: AuxAuthor;
  readonly state: WriteState;
  readonly echo: Echo;
  /** Why it was refused. */
  readonly error?: unknown;
  isEchoedBy(report: unknown): boolean;
}

/** A write as its ledger has it. All others can only read it. */
export class WriteMachine implements Write {
  state: WriteState = 'sent';
  echo: Echo = 'none';
  declare error?: unknown;
  readonly author: AuxAuthor;

  constructor(
    readonly value: unknown,
    readonly direction: number,
    readonly terms: WriteTerms,
    readonly took: Rounding | undefined,
    readonly changed: (write: Write) => void,
  ) {
    this.author = terms.author ?? { kind: 'code' };
  }

  isEchoedBy(report: unknown): boolean {
    return isEchoOf(this, report);
  }

  advance(state: WriteState, error?: unknown): void {
    if (STATES.indexOf(state) <= STATES.indexOf(this.state)) return;
    this.state = state;
    this.error = error;
    this.changed(this);
  }
}

export function noteEcho(write: WriteMachine, echo: Echo): void {
  if (ECHOES.indexOf(echo) <= ECHOES.indexOf(write.echo)) return;
  write.echo = echo;
  write.changed(write);
}
