import { RoundTrip, SocketWrite } from 'ngx-aux/backends';

/** A write to confirm. */
export interface Parcel {
  readonly value: unknown;
  readonly write: SocketWrite;
  /** Has the device take the value, and report the address. */
  send(): void;
  resolve(reported?: unknown): void;
  reject(error: Error): void;
}

/** What a delivery needs of its address. */
export interface Destination {
  readonly roundTrip: RoundTrip;
  readonly timeout: number;
  /** Whether a write may be sent twice. */
  readonly isRepeatable: boolean;
  /** Whether its writes have the same effect in any order. */
  readonly isToggle: boolean;
  /** Whether the device can be asked for this address alone. */
  readonly isCheapToRead: boolean;
  /** Has the device report the address. With `isAfterWrite`, only if a write has not seen to that. */
  read(isAfterWrite?: boolean): void;
  /** `undefined` is perhaps. */
  took(written: unknown, reported: unknown): boolean | undefined;
  /** The same, for a value that has stayed as it was though the write was repeated. */
  tookAfterAll(written: unknown, reported: unknown): boolean | undefined;
  /** Why the device may have kept its value. */
  explain(written: unknown): string;
}
