import { Signal } from '@angular/core';
import { AuxAuthor } from 'ngx-aux';
import { AuxCurve } from './curves';

/**
 * Why a fade has ended.
 * - `done`: the device has the goal.
 * - `hand`: a hand of this page came on the parameter, or was on it already.
 * - `other`: another client moved it.
 * - `replaced`: this page wrote to it, or began another fade.
 * - `cancelled`: `cancel()` was called, or the fade was undone.
 * - `failed`: a write was refused or lost, the parameter was locked, or its link went down.
 */
export type AuxFadeEnd = 'done' | 'hand' | 'other' | 'replaced' | 'cancelled' | 'failed';

/** How a fade moves. */
export interface AuxFadeOptions {
  /** How long it takes, in ms. */
  readonly over: number;
  /** How the position follows the time. The default is `linear`. */
  readonly curve?: AuxCurve;
  /** Give the same object to the fades that belong together, and they are undone as one. */
  readonly cause?: AuxAuthor;
}

/** A fade, from when it is asked for. Once it has ended it never resumes. */
export interface AuxFade {
  /** It never rejects. */
  readonly ended: Promise<AuxFadeEnd>;
  /** The share of its time that has passed, from 0 to 1. */
  readonly progress: Signal<number>;
  /** Why it has failed, if it has. */
  readonly error: Error | undefined;
  /** Leaves the value where it is. */
  cancel(): void;
}
