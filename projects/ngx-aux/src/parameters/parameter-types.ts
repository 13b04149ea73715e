import { Observable } from 'rxjs';
import { AuxSendOptions } from '../bindings/config';
import { AuxParameterRef } from '../bindings/control-gesture';
import { AuxDescription } from '../descriptions/description';
import { AuxScale } from '../descriptions/scale';
import { AuxAuthor } from '../hold/author';
import { AuxLimit } from '../hold/guards';

/**
 * A target, with its description and its hands. Its values are in the description's units. A
 * template or a `computed` that calls one of its first six methods is kept up to date.
 */
export interface AuxParameter<T = unknown> extends AuxParameterRef {
  /** The expected value: what was last asked of the device, or else what it reported. This never subscribes. */
  value(): T | undefined;
  /** Whether a hand of this page is on it, also a resting one. */
  held(): boolean;
  /** What it means, once that is known. */
  description(): AuxDescription | undefined;
  /** Converts between its value, position and text, once it has a description. */
  scale(): AuxScale<T> | undefined;
  /** How it fares. */
  state(): AuxParameterState;
  /** What all its limits leave, if it has any. */
  limits(): Required<AuxLimit> | undefined;
  /** The expected value as the device has it, with no conversion. */
  deviceValue(): unknown;
  /** Resolves with its description, or `undefined` once it is known to have none. Rejects after `settle`. */
  whenDescribed(): Promise<AuxDescription | undefined>;
  /** Resolves with the expected value, once that and the description are current. Rejects after `settle`. */
  read(): Promise<T | undefined>;
  /**
   * Keeps it subscribed, and so `value()` current, until the returned function is called.
   * @param changed Called, outside Angular's zone, when its value, state or description may have changed.
   */
  follow(changed?: () => void): () => void;
  /** Writes a value, also under a hand. Rejects if it is locked, refused or lost. */
  set(value: T, options?: AuxSetOptions): Promise<void>;
  /** As `set`, for a value as the device has it. That is written exactly, unless a limit is in the way. */
  setDeviceValue(deviceValue: unknown, options?: AuxSetOptions): Promise<void>;
  /** This page's writes to it, each just before it is sent. */
  readonly writes: Observable<AuxWrite>;
  /** What its device reports while it is followed, each just before it counts. */
  readonly reports: Observable<AuxReport>;
  /** The writes that its device has yet to confirm, oldest first. */
  openWrites(): AuxOpenWrite[];
  /** Whether a device value is what the device makes of a written one. `undefined` if its rounding is not known. */
  took(written: unknown, reported: unknown): boolean | undefined;
  /** Puts a hand with no element on it, until that is released. */
  grab(options?: AuxGrabOptions): AuxHand<T>;
  /** Keeps this page's writes within these ends, until the returned function is called. */
  limit(limit: AuxLimit): () => void;
  /** Disables its controls and rejects this page's writes, until the returned function is called. */
  lock(): () => void;
}

/** How a parameter fares. */
export interface AuxParameterState {
  /** A write waits for the device, or has crossed a report and waits for a reading. */
  readonly pending: boolean;
  /** The device has left it unanswered for about a second. */
  readonly overdue: boolean;
  /** The last write was refused, or never answered. */
  readonly failed: boolean;
  /** The value is a last reading from a link that is down. */
  readonly stale: boolean;
  /** It has no value, or its description is still awaited. */
  readonly waiting: boolean;
  readonly held: boolean;
  readonly locked: boolean;
}

/** How one write from code is made. */
export interface AuxSetOptions {
  /** Give the same object to the writes that belong together. Left out, the write stands alone. */
  readonly author?: AuxAuthor;
}

/** A write of this page, and what becomes of it. */
export interface AuxOpenWrite {
  readonly author: AuxAuthor;
  /** What is sent, after guards and hooks. */
  readonly deviceValue: unknown;
  isOpen(): boolean;
  /** Whether its backend has taken it, and only the device's report is still waited for. */
  isAccepted(): boolean;
  /** Whether this page has not written to the parameter since. */
  isLatest(): boolean;
  /** `done` says that the device has dealt with it or with a later one, though it may have made something else of it. */
  ended(): Promise<'done' | 'refused' | 'unanswered'>;
}

/** A write as it is made. */
export interface AuxWrite extends AuxOpenWrite {
  readonly parameter: AuxParameter;
  /** What the device had, or was last sent, if that is known. */
  readonly deviceValueBefore: unknown;
}

/** A value from a device, as the device has it. */
export interface AuxReport {
  readonly deviceValue: unknown;
  /** The last report, if there was one. */
  readonly deviceValueBefore: unknown;
}

/** Who a hand from code is, and when its moves are sent. */
export interface AuxGrabOptions extends AuxSendOptions, Pick<AuxAuthor, 'name' | 'cause'> {
  /** Makes it a momentary button's hand. After a move, this is written at its release, or just before a lock holds. */
  readonly releaseTo?: unknown;
}

/** A hand from code, such as a hardware fader's. It is one gesture. */
export interface AuxHand<T = unknown> {
  readonly author: AuxAuthor;
  /** False if the move is ignored: the parameter is locked, its first value is still on its way, or the device has ended the gesture. */
  move(value: T): boolean;
  /** Sends what has not been sent, and ends the gesture. */
  release(): void;
}

/** The start or the end of one hand's time on one parameter. */
export interface AuxGesture<T = unknown> {
  readonly phase: 'start' | 'end';
  readonly parameter: AuxParameter<T>;
  /** The same object at both ends, in the gesture's writes, and for all parameters that it moves. */
  readonly author: AuxAuthor;
  /** The expected value when the hand came on. */
  readonly before: T | undefined;
  /** What the hand has made of it. At the start, and if it did not move, that is `before`. */
  readonly after: T | undefined;
}
