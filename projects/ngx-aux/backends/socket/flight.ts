/** Is told when a read has ended, for better or worse. */
export type Waiter = (isAnswered: boolean) => void;

/** One read that has been sent. */
export interface Flight {
  readonly waiters: Waiter[];
  readonly sentAt: number;
  /** Gives its place to the next. */
  readonly done: () => void;
  /** Tells the observers that it is no longer on its way. */
  leave?: () => void;
  /** Has its requests give up their claim to a reply. */
  withdraw?: () => void;
  /** Until the protocol's promise settles, a report may be older than the answer. */
  isPromised: boolean;
  isReported?: boolean;
  /** A later write has been answered, so a value that the read returns is old. */
  isOvertaken?: boolean;
  /** A later write has come to stand, so the report that answers the read is old. */
  isOutdated?: boolean;
  /** Someone needs a read that starts later. */
  isTooEarly?: boolean;
}
