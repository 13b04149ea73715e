import { describeValue } from '../errors/wording';

/** How long after the last write the device's report is waited for, in ms, by default. */
const DEFAULT_SETTLE = 3000;

/**
 * How a device confirms a write.
 * - `reply`: it reports the value, or the write's promise resolves once it has dealt with it.
 * - `report`: only its report counts. A resolved promise just means "not refused".
 * - `none`: it tells the writer nothing, so a write that is not refused stands as its value.
 */
export type AuxConfirm = 'reply' | 'report' | 'none';

/** What closes a write. */
export interface WriteTerms {
  readonly confirm: AuxConfirm;
  /** How long after the last write the device is waited for, in ms. */
  readonly settle: number;
  /** The gesture, if the write is a new position of its control, which outdates the one before. */
  readonly mover?: object;
}

/** A value that was asked of a device, and what has come of it so far. */
export interface Write {
  readonly value: unknown;
  /** Up (1) or down (-1) from the value before it. */
  readonly direction: number;
  readonly terms: WriteTerms;
  /** What its backend has said. `due` is a promise that has not settled. */
  answer: 'none' | 'due' | 'accepted' | 'refused';
  /** Set by a backend that knows the write to have arrived, though it has no answer. */
  isDelivered?: boolean;
  /** A part or a call, behind which later writes wait their turns. */
  isQueued?: boolean;
  /** It has been given up, and is kept only for an answer that may still come. */
  isLapsed?: boolean;
  /** The most that the device has reported since. */
  heard?: 'repeat' | 'change';
  /** A report has come since that was not the echo of an earlier write. */
  mayBeAnswered?: boolean;
  /** When a report came that may be the device's own version of this write. */
  heardAt?: number;
  /** Called when the device reports this value, or that of a later write. */
  onEcho?: () => void;
  /** Called then too, and when a new value is taken for this one, rounded or clamped. */
  onOutcome?: () => void;
}

/** Takes each term from the first of `choices` that has it. */
export function termsFrom(...choices: Partial<WriteTerms>[]): WriteTerms {
  return {
    confirm: choices.find(({ confirm }) => confirm)?.confirm ?? 'reply',
    settle: choices.find(({ settle }) => settle !== undefined)?.settle ?? DEFAULT_SETTLE,
  };
}

export function checkConfirm(confirm: unknown = 'reply'): void {
  if (confirm === 'reply' || confirm === 'report' || confirm === 'none') return;
  throw new TypeError(
    `"confirm" must be 'reply', 'report' or 'none', not ${describeValue(confirm)}.`,
  );
}
