/**
 * What has become of one address in a recall.
 * - `done`: the device has confirmed the value.
 * - `unchanged`: it had the value already.
 * - `adjusted`: a limit, or the device, has made another value of it.
 * - `outside`, `safe`, `locked`: it was left alone, for the scope, a safe or a lock.
 * - `hand`, `other`, `replaced`, `cancelled`: as for a fade.
 * - `blocked`: it was not written, since its channel might have been heard too loud.
 * - `failed`: its write was refused or lost.
 */
export type AuxOutcome =
  | 'done'
  | 'unchanged'
  | 'adjusted'
  | 'outside'
  | 'safe'
  | 'locked'
  | 'hand'
  | 'other'
  | 'replaced'
  | 'cancelled'
  | 'blocked'
  | 'failed';

/** What has come of a recall. */
export interface AuxResult {
  /** By address. */
  readonly outcomes: Readonly<Record<string, AuxOutcome>>;
  /** Why each `failed` or `blocked` address is so. */
  readonly errors: Readonly<Record<string, Error>>;
}
