import { AuxDescription } from 'ngx-aux';
import { OscMessage, OscRequest } from './packets';

/**
 * The manners of one kind of OSC device. With `read` or `readAll`, writes are confirmed and sent
 * again if they are lost, and values are read again now and then.
 */
export interface OscProfile {
  /** Sent at the start of each session. */
  readonly greeting?: readonly OscRequest[];
  /** Sent at least every 2 s, for a device that forgets its clients. */
  readonly renewal?: readonly OscRequest[];
  /** A message that the device always answers. Without one, a dead device goes unnoticed. */
  readonly ping?: OscRequest;
  /**
   * Has the device report one address. It also follows each write, for a device that does not echo.
   * Give `undefined` for a stream, and for an action that this message would run.
   */
  read?(path: string): OscRequest | undefined;
  /** Has the device report all that it has, for a device that echoes and cannot be asked for less. */
  readonly readAll?: readonly OscRequest[];
  /** Starts a stream, such as meters. It is sent again with each renewal while the path is in use. */
  subscribe?(path: string): OscRequest | undefined;
  /** The types to write a value with. `heard` are those that the device last used there. */
  types?(path: string, value: unknown, heard: string | undefined): string | undefined;
  /**
   * Whether a report is what the device makes of a write, after rounding and clamping. `undefined`
   * says that it may be. An exact echo need not be recognised here.
   */
  took?(path: string, written: unknown, reported: unknown): boolean | undefined;
  /** What the value at an address means. The backend's `describe` option comes first. */
  describe?(path: string): AuxDescription | undefined;
  /** Whether a second write would do its work twice. Such a write is never sent again. */
  isAction?(path: string): boolean;
  /** Finds further values in a message. Return true to keep its arguments from being its address's value. */
  receive?(message: OscMessage, report: (path: string, value: unknown) => void): boolean | void;
}

/** A profile, or a function that makes one for each session, if it keeps any state. */
export type OscDevice = OscProfile | (() => OscProfile);
