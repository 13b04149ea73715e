import { describeValue } from '../errors/wording';
import { AuxAuthor } from './author';

/** How long after the last write the device's report is waited for, in ms, by default. */
const DEFAULT_SETTLE = 3000;

/**
 * How a device confirms a write.
 * - `reply`: it reports the value, or the write's promise resolves once it has dealt with it.
 * - `report`: only its report counts. A resolved promise just means "not refused".
 * - `none`: it tells the writer nothing, so a write that is not refused stands as its value.
 */
export type AuxConfirm = 'reply' | 'report' | 'none';

/** What a writer says of its write. */
export interface WriteTerms {
  readonly confirm: AuxConfirm;
  /** How long after the last write the device is waited for, in ms. */
  readonly settle: number;
  /** Left out, the write comes from code, and stands alone. */
  readonly author?: AuxAuthor;
  /** It is a new position of a control, which outdates the one before by the same author. */
  readonly isMove?: boolean;
  /** It is a part or a call, behind which later writes wait their turns. */
  readonly isQueued?: boolean;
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
