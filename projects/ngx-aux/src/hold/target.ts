import { Follower, Ledger } from './ledger';
import { AuxConfirm, WriteTerms } from './write';

/** What a control is bound to both ways: an address, subject, signal or dynamic value. */
export interface Target {
  readonly ledger: Ledger;
  /** What messages call it. */
  readonly label: string;
  /** An address can be left and read again, and `undefined` there is no value. */
  readonly isAddress: boolean;
  /** Whether a first report is known to be on its way. */
  readonly isAwaited: boolean;
  /** How long a control has already waited for it in vain, in ms. */
  readonly silentFor?: number;
  /** Whether the value is a last reading from a link that is down. */
  readonly isStale: boolean;
  /** How its backend says that the device confirms a write. */
  readonly confirm?: AuxConfirm;
  /** How long its backend asks to be waited for, in ms. */
  readonly settle?: number;
  /**
   * A control has waited `settle` ms for a first report in vain.
   * @param report Given if it has ignored the user meanwhile.
   */
  stayedSilent?(settle: number, report?: (error: unknown) => void): void;
  /** Brings reports to the ledger, and the ledger's values to `follower`, until this is undone. */
  follow(follower: Follower): () => void;
  /** Writes through the ledger. It throws or rejects if the write is refused. */
  write(value: unknown, terms: WriteTerms): unknown;
}
