import { Observable } from 'rxjs';
import { Follower, Ledger } from './ledger';
import { AuxConfirm, WriteTerms } from './terms';

/** A backend as it is registered, which may describe its paths, and the target's path in it. */
export interface TargetRoute {
  readonly registration: { readonly backend: object; readonly status: string };
  readonly path: string;
}

/** What a control is bound to both ways: an address, subject, signal or dynamic value. */
export interface Target {
  readonly ledger: Ledger;
  /** The address that an object's values come from, if they do. */
  readonly origin?: Target;
  /** What messages call it. */
  readonly label: string;
  /** An address can be left and read again, and `undefined` there is no value. */
  readonly isAddress: boolean;
  /** Whether a first report is known to be on its way, or the first since an outage. */
  readonly isAwaited: boolean;
  /** Whether the value is a last reading from a link that is, or has been, down. */
  readonly isStale: boolean;
  /** Whether a write and a report have crossed, and a reading is yet to tell which the device has. */
  readonly isUncertain?: boolean;
  /** How its backend says that the device confirms a write. */
  readonly confirm?: AuxConfirm;
  /** How long its backend asks to be waited for, in ms. */
  readonly settle?: number;
  /** The terms of a write from code. */
  readonly terms: WriteTerms;
  /**
   * How much of `settle` its first report is still waited for, in ms. Earlier controls' waits count.
   * It is `Infinity` while the backend holds the read up.
   */
  waitLeft?(settle: number): number;
  /** Calls `expired` after so many ms in which no read was held up, unless the returned function comes first. */
  afterWaiting?(duration: number, expired: () => void): () => void;
  /** A control has ignored the user, for want of that report. */
  ignoredInput?(): void;
  /** The wait is over. If the user was ignored, `report` is told, once for all its controls. */
  stayedSilent?(settle: number, report: (error: unknown) => void): void;
  /** Where an address leads: now, and whenever a backend has come, gone or changed its status. */
  routes?(): Observable<TargetRoute | undefined>;
  /** Why it cannot be read. */
  readonly readError?: unknown;
  /** Its value, where that is at hand with no subscription. */
  peek?(): unknown;
  /** For one that is polled, resolves when its cached value is fresh. Call it while following. */
  refreshed?(): Promise<unknown> | undefined;
  /** Brings reports to the ledger, and the ledger's values to `follower`, until this is undone. */
  follow(follower: Follower): () => void;
  /** Writes through the guards and the ledger. It throws or rejects if the write is refused. */
  write(value: unknown, terms: WriteTerms): unknown;
}
