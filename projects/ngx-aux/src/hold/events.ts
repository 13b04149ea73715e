import { Roster } from '../values/roster';
import { AuxAuthor } from './author';
import { Write } from './write';

/** A hand's time on one target. Its values are the device's. */
export interface Gesture {
  readonly target: object;
  readonly author: AuxAuthor;
  /** The expected value when the hand came on. */
  readonly before: unknown;
  /** What the hand has made of it. */
  readonly after: unknown;
}

/** What a ledger tells. */
export type LedgerEvent =
  /** Told before it is entered, and only while someone has asked for reports. */
  | { readonly kind: 'report'; readonly value: unknown; readonly isFirstReading: boolean }
  /** A write is about to be sent, or its state or echo has changed. */
  | { readonly kind: 'write' | 'progress'; readonly write: Write }
  | { readonly kind: 'start' | 'end'; readonly gesture: Gesture }
  /** The expected value, or the state of the writes, hands, guards or link may have changed. */
  | { readonly kind: 'state' };

/** A stream of events, for those who only listen. */
export class Events<
  Listener extends (event: LedgerEvent, ...more: never[]) => unknown,
> extends Roster<Listener> {
  /** Returns the function that ends it. */
  subscribe(listener: Listener): () => void {
    this.add(listener);
    return () => void this.delete(listener);
  }
}
