import { AuxDescription } from 'ngx-aux';
import { Subscription } from 'rxjs';
import { OscMessage, OscRequest } from './packets';

/**
 * The manners of one kind of OSC device. With `read` or `readAll`, writes are confirmed and sent
 * again if they are lost, and values are read again now and then.
 */
export interface OscProfile {
  /** Runs at the start of each session, before the greeting, for a profile that acts by itself. */
  open?(link: OscLink): void;
  /** Sent at the start of each session. */
  readonly greeting?: readonly OscRequest[];
  /** Sent at least every 2 s, for a device that forgets its clients. */
  readonly renewal?: readonly OscRequest[];
  /** How long the device remembers a renewal, in ms. The default is 5,000. */
  readonly lease?: number;
  /** A message that the device always answers. Without one, a dead device goes unnoticed. */
  readonly ping?: OscRequest;
  /**
   * Has the device report one address. It also follows each write, for a device that does not echo.
   * Give `undefined` for a stream, and for an action that this message would run.
   */
  read?(path: string): OscRequest | undefined;
  /** Has the device report all that it has, for a device that echoes and cannot be asked for less. */
  readonly readAll?: readonly OscRequest[];
  /** Whether the device reports all values unasked, so that they are kept. By default that is so without `read`. */
  readonly reportsAll?: boolean;
  /**
   * Reads an address again when it has not been reported for this many ms. The default, also where a
   * function gives `undefined`, is 40 % of `timeout`. `Infinity` is never.
   */
  readonly poll?: number | ((path: string) => number | undefined);
  /** Starts a stream, such as meters. It is sent again with each renewal while the path is in use. */
  subscribe?(path: string): OscRequest | undefined;
  /**
   * The message that writes a value, or a list of them, which may be empty. It is asked each time
   * that the write is sent. With `undefined`, the value goes to its path. Throw to refuse it.
   */
  write?(path: string, value: unknown): OscRequest | readonly OscRequest[] | undefined;
  /** The types to write a value with. `heard` are those that the device last used there. */
  types?(path: string, value: unknown, heard: string | undefined): string | undefined;
  /**
   * Whether a report is what the device makes of a write, after rounding and clamping. `undefined`
   * says that it may be. An exact echo need not be recognised here.
   */
  took?(path: string, written: unknown, reported: unknown): boolean | undefined;
  /** Whether a message is the device's refusal of a write or a read, and of which. */
  refusal?(message: OscMessage): OscRefusal | undefined;
  /** What the value at an address means. The backend's `describe` option comes first. */
  describe?(path: string): AuxDescription | undefined;
  /** Whether a second write would do its work twice. Such a write is never sent again. */
  isAction?(path: string): boolean | undefined;
  /** Whether `write` sets a switch by flipping it. No flip can overwrite a later one, so none is put right. */
  isToggle?(path: string): boolean | undefined;
  /** Whether the device reports an address only when it has news, as a meter. It is never read, and its silence is no fault. */
  isStream?(path: string): boolean | undefined;
  /** Why an address is known not to work, and what to use in its place. Its reads and writes then fail at once. */
  unsupported?(path: string): string | false | undefined;
  /** Finds further values in a message. Return true to keep its arguments from being its address's value. */
  receive?(message: OscMessage, report: (path: string, value: unknown) => void): boolean | void;
}

/** A profile, or a function that makes one for each session, if it keeps any state. */
export type OscDevice = OscProfile | (() => OscProfile);

/** What a device has refused. */
export interface OscRefusal {
  /** The path that was written or read. Left out, it is the one that has a write under way, if only one has. */
  readonly path?: string;
  readonly reason: string;
}

/** One session, as its profile uses it. Its methods need no `this`. */
export interface OscLink {
  /** Closes when the session ends. */
  readonly lifetime: Subscription;
  /** The backend's `timeout`, in ms. */
  readonly timeout: number;
  send(...messages: OscRequest[]): void;
  /** The device has this value. `undefined` says that it has none. */
  report(path: string, value: unknown): void;
  /** A path that is in use cannot be read at present. */
  fail(path: string, error: unknown): void;
  /** The last value of a path that is in use or kept. */
  reported(path: string): unknown;
  /** The paths in use. */
  paths(): string[];
  /** Runs `work` every `period` ms while the session lasts. */
  every(period: number, work: () => unknown): void;
  /** The device has restarted or forgotten us. It gets the greeting, and values are stale until they are read again. */
  greetAgain(): void;
  /**
   * These paths now stand for something else, as when a strip has become another track. Gestures on
   * them end, their unconfirmed writes are rejected, and their values are stale until they are read again.
   */
  reassigned(isAffected: (path: string) => boolean): void;
}
