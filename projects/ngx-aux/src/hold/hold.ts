import { Subscription } from 'rxjs';
import { Hand } from './hand';

/**
 * Decides when a received value may reach a control: at once while nothing stands in the way,
 * and otherwise the latest one as soon as the hand is off and the hold is not blocked.
 */
export class Hold<T> {
  /** The value that was received last, delivered or not. */
  latest?: T;

  private received = false;
  private owed = false;
  private blocked = false;
  private waiting?: Subscription;

  constructor(
    protected readonly hand: Hand,
    private readonly deliver: (value: T) => void,
  ) {}

  receive(value: T): void {
    this.latest = value;
    this.received = true;
    // Nearly every value takes this way.
    if (!this.owed && !this.blocked && !this.hand.active) return this.deliver(value);
    this.owed = true;
    this.release();
  }

  /** Holds values for a reason other than the hand. */
  block(blocked: boolean): void {
    this.blocked = blocked;
    this.release();
  }

  /** Delivers the latest value again, because the control no longer shows it. */
  recall(): void {
    this.owed = this.received;
    this.release();
  }

  /** Drops the value that is held. */
  cancel(): void {
    this.owed = false;
    this.waiting?.unsubscribe();
    this.waiting = undefined;
  }

  private release(): void {
    if (!this.owed || this.blocked) return;
    if (this.hand.active) {
      this.waiting ??= this.hand.changes.subscribe(() => this.release());
      return;
    }
    this.cancel();
    this.deliver(this.latest as T);
  }
}
