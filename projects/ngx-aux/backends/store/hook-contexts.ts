import type { AuxAuthor } from 'ngx-aux';

/** What every hook is told. */
export interface HookContext {
  /** The address, as `backend://path` or a web address. */
  readonly url: string;
  /** `url` without `search` and `hash`. The hook's pattern has matched it. */
  readonly path: string;
  /** The query, from `?`, or an empty string. */
  readonly search: string;
  /** The hash, from `#`, or an empty string. */
  readonly hash: string;
  /** What the hook's pattern captured. */
  readonly params: Readonly<Record<string, string>>;
  /** Set it to skip the remaining hooks of this write or refresh. */
  preventHooks: boolean;
}

/** What a `beforeSet` hook may read and change. */
export interface BeforeSetContext<T = unknown> extends HookContext {
  /** What will be written. */
  value: T;
  /** What the device last reported. */
  readonly oldValue: T | undefined;
  /** The value before this write: the last open write's, or else the reported one. */
  readonly expected?: T;
  /** Who writes: a hand, or code. */
  readonly author?: AuxAuthor;
  /** Set it to write nothing. */
  preventSet: boolean;
  /** Set it to write without telling the subscribers of this address. */
  preventRefresh: boolean;
  /** Set it to leave the next poll at its time. The spelling is onGet's. */
  preventPospone: boolean;
}

/** What an `afterSet` hook is told, once the backend has accepted a write. */
export interface AfterSetContext<T = unknown> extends HookContext {
  readonly value: T;
  /** What the device last reported. */
  readonly oldValue: T | undefined;
  /** The value before this write: the last open write's, or else the reported one. */
  readonly expected?: T;
  /** Who writes: a hand, or code. */
  readonly author?: AuxAuthor;
  /** Set it to keep the write from the subscribers. Too late if the backend answered later. */
  preventRefresh: boolean;
  readonly preventPospone: boolean;
}

/** What a `beforeRefetch` or `afterRefetch` hook may read and change. */
export interface RefetchContext<T = unknown> extends HookContext {
  /** Before: the current value, and assigning to it skips the fetch. After: what was fetched. */
  value: T | undefined;
  /** For the backend's `fetch`. The HTTP backend takes `HttpRequestOptions`. */
  options: unknown;
  /** Set it to skip the fetch, or to discard its result. */
  preventRefresh: boolean;
}
