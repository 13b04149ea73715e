import type { AuxConfirm, AuxDescription } from 'ngx-aux';
import type { Observable, TeardownLogic } from 'rxjs';
import type { Requester } from './shared/requesters';

/**
 * A source of values, by path. Only `observe` is required. The store calls every method outside
 * Angular's zone.
 */
export interface Backend {
  /** Reports the value at `path`, now and on every change, until it is torn down. */
  observe<Side extends string = 'caller'>(path: string, observer: ObserverFor<Side>): TeardownLogic;
  /** Asks for a new value, and reports the outcome to the observer. Throw or reject to refuse. */
  set?(path: string, value: unknown): unknown;
  /**
   * Whether a write is a whole value, and not a part or a call, which no other write may replace.
   * With `undefined`, an object replaces only one whose fields it all has. Left out, all are whole.
   */
  isWhole?(path: string, value: unknown): boolean | undefined;
  /**
   * Says how its device rounds: whether a device that reports `reported` has taken `written`.
   * Left out, only the written value itself is a write's echo.
   */
  took?(path: string, written: unknown, reported: unknown): boolean | undefined;
  /** How its device confirms a write. A binding may say otherwise. Left out, `provideAux` decides. */
  readonly confirm?: AuxConfirm;
  /** How long its device is waited for, in ms, unless a binding or `provideAux` says otherwise. */
  readonly settle?: number;
  /** What the value at `path` means, now or later. `undefined` says that it is not described. */
  describe?(path: string): DescriptionSource;
  /** Runs when the backend is registered, and is torn down when it is unregistered. */
  open?(host: BackendHost): TeardownLogic;
  /** Reads a value at once, for a backend that has its data at hand. */
  get?(path: string): unknown;
  /**
   * Reads a value afresh, or promises to. `options` are what a `beforeRefetch` hook gave. A failure
   * may have `retryAfter`, the milliseconds until the next poll is welcome.
   * @param reasons Says at once why it is fetched, and again if that changes while it waits its turn.
   */
  fetch?(
    path: string,
    options: unknown,
    signal: AbortSignal,
    reasons?: Observable<FetchReason>,
  ): unknown;
  /** Has the store `fetch` a path while it is in use, and cache its value afterwards. */
  readonly polling?: Polling;
  /** What `AuxStore.command` can run. */
  readonly commands?: Readonly<Record<string, (path: string, ...params: never[]) => unknown>>;
  /**
   * The backend's part of a snapshot, in place of its cached values. `undefined` is none.
   * @param canSave Reports a value that JSON cannot hold, so that the rest can be saved without it.
   */
  save?(canSave?: SaveCheck): unknown;
  /** Checks what `save` gave, throwing if it is damaged. Returns the function that restores it. */
  load?(state: unknown): () => void;
}

/** A description or none: at once, promised, or as an observable that also tells of changes. */
export type DescriptionSource =
  | AuxDescription
  | undefined
  | PromiseLike<AuxDescription | undefined>
  | Observable<AuxDescription | undefined>;

/** Why a value is fetched, from the least urgent: its subscribers have left, it is polled, it has a first subscriber, or someone has asked. */
export type FetchReason = 'idle' | 'poll' | 'first' | 'refresh';

/** Whether a snapshot can hold the value at a path. */
export type SaveCheck = (path: string, value: unknown) => boolean;

/** Makes a backend, in an injection context. Each application and server request gets its own. */
export type BackendFactory = () => Backend;

/** Where a backend reports one path. Each method may be called any number of times. */
export interface ValueObserver extends Requester {
  /** The current value. `undefined` says that there is none. */
  next(value: unknown): void;
  /** As `next`, for a first value that answers no subscription, and so may be a write's outcome. */
  changed?(value: unknown): void;
  /** Says whether this path's device is away, though the backend is online. */
  setStale?(isStale: boolean): void;
  /** Why the path cannot be read at present. */
  error(error: unknown): void;
}

/**
 * Inside `observe`, the observer has all its methods, as the store's has. Code that calls `observe`
 * itself may leave out the optional ones.
 */
export type ObserverFor<Side> = Side extends unknown
  ? string extends Side
    ? Required<ValueObserver>
    : ValueObserver
  : never;

/** What the store offers a backend while it is registered. */
export interface BackendHost {
  /** The name that it is registered under. */
  readonly name: string;
  /** False during server rendering. */
  readonly isBrowser: boolean;
  /** A backend is `online` until it says otherwise. */
  setStatus(status: Exclude<BackendStatus, 'missing'>): void;
  /** Hands a failure that belongs to no one path or write to Angular's `ErrorHandler`. */
  report(error: unknown): void;
  /** Changes of these paths may have been missed. Their values are stale until they are reported again. */
  outdate?(isAffected: PathFilter): void;
  /** As `outdate`, for paths that now stand for something else. Gestures on them end. */
  reassign?(isAffected: PathFilter): void;
}

/** Picks some of a backend's paths. */
export type PathFilter = (path: string) => boolean;

/** `connecting` is the first attempt only. `missing` means that no backend has the name. */
export type BackendStatus = 'missing' | 'connecting' | 'online' | 'offline';

/** How often the store fetches. */
export interface Polling {
  /** Milliseconds between polls for a subscriber that names no interval. Left out, none. */
  readonly interval?: number;
  /** A refresh this many milliseconds after a fetch is skipped, unless it is forced. */
  readonly threshold?: number;
}
