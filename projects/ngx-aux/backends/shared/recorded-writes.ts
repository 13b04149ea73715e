import { ɵWrite as Write } from 'ngx-aux';
import { BackendHost } from '../backend';

/** A write on its way to a backend, as the ledger of its address knows it. */
export interface RecordedWrite {
  readonly path: string;
  readonly record: Write;
  reported(): unknown;
  /** Whether anybody subscribes to the address. */
  isRead(): boolean;
  /** Keeps reports coming to the ledger, until the returned function is called. */
  observe(): () => void;
}

/** Calls `send`, which calls the backend's `set`, and gives the answer to the write. */
export type WriteWrapper = (write: RecordedWrite, send: () => unknown) => unknown;

/**
 * What the store offers the built-in backends besides. It is on the host and no argument of `set`,
 * because a user's wrapper around a backend has to pass on the one, and may drop the other.
 */
export interface StoreHost extends BackendHost {
  wrapWrites?(wrapper: WriteWrapper): void;
  /** In development, keeps a failure for the inspector alone. */
  note?(cause: unknown): void;
}

/** Gives a function that finds the latest unanswered write to a path. */
export function followWrites(host: StoreHost): (path: string) => RecordedWrite | undefined {
  const latest = new Map<string, RecordedWrite>();
  host.wrapWrites?.((write, send) => {
    const { path } = write;
    const forget = (): unknown => latest.get(path) === write && latest.delete(path);
    let answer: unknown;
    latest.set(path, write);
    try {
      return (answer = send());
    } finally {
      Promise.resolve(answer).then(forget, forget);
    }
  });
  return (path) => latest.get(path);
}
