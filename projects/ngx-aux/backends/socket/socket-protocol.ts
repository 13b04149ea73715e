import { Subscription } from 'rxjs';
import { PathFilter } from '../backend';
import { Requester } from '../shared/requesters';

/**
 * How to talk to a device whose messages are of type `M`. Give what the device has. Each method may
 * return a promise, and may throw or reject.
 */
export interface SocketProtocol<M = unknown> {
  /** Logs in, or says hello. Nothing else is sent until it is done. If it fails, the attempt does. */
  greet?(): unknown;
  /** Asks for a path's value. Return it, or return nothing and `report` it when it comes. */
  read?(path: string): unknown;
  /**
   * Asks for a new value. A promise says when the device has dealt with it, and gives the write's
   * answer. Unless the new value has been reported by then, it is read.
   */
  write?(path: string, value: unknown, write: SocketWrite): unknown;
  /** Has the device report a path's changes. It runs before the first `read`. */
  subscribe?(path: string): unknown;
  /** Runs when a path is no longer in use. */
  unsubscribe?(path: string): unknown;
  /** Is given each message that answers no request. Call `report` for each value in it. */
  receive?(message: M): unknown;
  /** Makes a quiet device say something. Left out, a path in use is read. */
  ping?(): unknown;
  /** Reminds the device of us, at least every 2 s. If it fails, a new session is opened. */
  renew?(): unknown;
  /** How long the device remembers `renew`, in ms: 5,000. After a longer gap, values are stale until they are read again. */
  readonly lease?: number;
  /** Reads a path again when it has not been reported for this many ms. */
  readonly poll?: number | ((path: string) => number | undefined);
  /** How many reads may be under way, 20 by default. Each counts for 20 ms at least. */
  readonly maxReads?: number;
  /** `false` spares the read after a write, for a device that has reported by then if it ever will. */
  readonly readsBack?: boolean;
  /**
   * Whether the device reports all values unasked, so that they are kept for later subscribers. By
   * default that is so if there is neither `read` nor `subscribe`.
   */
  readonly reportsAll?: boolean;
  /** Sends the messages of one moment in one frame, up to 20. In JSON that is an array. */
  readonly batch?: boolean;
  /** How messages look in a frame. The default is JSON. */
  readonly codec?: SocketCodec<M>;
}

/** One open socket, as a protocol uses it. Its methods need no `this`. */
export interface DeviceSocket<M = unknown> {
  /** Closes when the session ends. */
  readonly lifetime: Subscription;
  /** The backend's `timeout`, in ms. */
  readonly timeout: number;
  /** Sends a message, and waits for nothing. */
  send(message: unknown): void;
  /** Calls a method of JSON-RPC 2.0, and gives its result. */
  call<T = unknown>(method: string, params?: unknown): Promise<T>;
  /** Sends a message, and gives its reply. A reply goes to the oldest request that it fits. */
  ask<T extends M = M>(message: unknown, isReply: (message: M) => unknown): Promise<T>;
  /** Gives the next message that fits, such as a device's own hello. */
  next<T extends M = M>(isWanted: (message: M) => unknown): Promise<T>;
  /** The device has this value. `undefined` says that it has none. */
  report(path: string, value: unknown): void;
  /** The last value of a path that is in use or kept. */
  reported(path: string): unknown;
  /** The paths in use. */
  paths(): string[];
  /** Runs `work` every `period` ms while the session lasts, but never twice at a time. */
  every(period: number, work: () => unknown): void;
  /** Subscribes to every path in use again, and reads it. That happens twice in a `timeout` at most. */
  resync(): void;
}

/** The socket that `socketBackend` gives a protocol. */
export interface SessionSocket<M = unknown> extends DeviceSocket<M> {
  /** The path cannot be read at present. */
  fail(path: string, error: unknown): void;
  /** Hands a fault that the session survives to the `ErrorHandler`, once. */
  warn(problem: string): void;
  /** Changes of these paths may have been missed. They are stale until they have been read again. */
  outdate(isAffected: PathFilter): void;
  /** As `outdate`, for paths that now stand for something else. Gestures on them end, and open writes are rejected. */
  reassign(isAffected: PathFilter): void;
}

/** One write, while its protocol deals with it. */
export interface SocketWrite extends Requester {
  /** Closes when the write has settled, or has been given up. */
  readonly lifetime: Subscription;
  /** The write has left the link, and no longer counts towards `maxInFlight`. */
  delivered(): void;
}

/** Turns messages into frames and back. */
export interface SocketCodec<M = unknown> {
  /** Makes a frame of one message. */
  encode(message: unknown): string | ArrayBuffer | ArrayBufferView;
  /** Makes one frame of several, for `batch`. */
  join?(frames: (string | ArrayBuffer | ArrayBufferView)[]): string | ArrayBuffer | ArrayBufferView;
  /** Gives a frame's messages. Throw if it is damaged, or call `drop` for a part that is. */
  decode(frame: string | ArrayBuffer, drop: (problem: string) => void): readonly M[];
}
