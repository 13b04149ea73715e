import { ɵWrite as Write } from 'ngx-aux';
import { BackendHost } from '../backend';

/** A write on its way to a backend, as the ledger of its address knows it. */
export interface RecordedWrite {
  readonly path: string;
  readonly record: Write;
  reported(): unknown;
  /** Whether anybody subscribes to the address. */
  isRead(): boolean;
  /** Keeps the ledger from giving the write up, until the returned function is called. */
  postpone(): () => void;
  /** Keeps reports coming to the ledger, until the returned function is called. */
  observe(): () => void;
  /** Calls `changed` when the write's state or echo has, until the returned function is called. */
  watch(changed: () => void): () => void;
}

/** Calls `send`, which calls the backend's `set`, and gives the answer to the write. */
export type WriteWrapper = (write: RecordedWrite, send: () => unknown) => unknown;

/** What the store offers the built-in backends besides. */
export interface StoreHost extends BackendHost {
  /** The wrapper goes around any that a user has put around the backend. */
  wrapWrites?(wrapper: WriteWrapper): void;
  /**
   * Has each write handed to `set`, as a third argument. A user's wrapper around the backend may
   * drop that, so the returned function asks the ledger for a path's last open write.
   */
  takeWrites?(): (path: string) => RecordedWrite | undefined;
  /** Keeps a failure for the inspector alone. */
  note?(cause: unknown): void;
}
