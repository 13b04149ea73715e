import { Timer } from '../shared/timer';
import { MAX_7_BITS } from './message';

/** How long one half waits for the other, in ms. */
const PAIRING = 10;

/** After so many pairs with the low half first, a lone low half no longer speaks against that order. */
const PROOF = 2;

/**
 * Joins the halves of a 14-bit value. They may come in either order, and either may be left out.
 * Taken alone, a new high half would make a falling fader dip.
 */
export class Halves {
  private high?: number;
  private low?: number;
  private waiting?: 'high' | 'low';
  private isHighFirst = false;
  private lowFirstPairs = 0;
  private loneLowAt = -Infinity;
  /** Whether the high half came right after a low one that had no partner. */
  private isAfterLow = false;
  private readonly timer = new Timer(() => this.giveUp());

  constructor(private readonly joined: (value: number) => void) {}

  takeHigh(value: number): void {
    if (this.waiting === 'high') this.giveUp();
    this.high = value;
    this.isAfterLow = performance.now() - this.loneLowAt < PAIRING;
    if (this.waiting !== 'low') return this.wait('high');
    this.lowFirstPairs++;
    this.loneLowAt = -Infinity;
    this.join();
  }

  takeLow(value: number): void {
    if (this.waiting === 'low') this.giveUp();
    this.low = value;
    if (this.waiting === 'high') [this.isHighFirst, this.lowFirstPairs] = [true, 0];
    else this.loneLowAt = performance.now();
    if (this.isHighFirst) this.join();
    else this.wait('low');
  }

  /** Goes on without the half that is awaited, if any. */
  giveUp(): void {
    if (!this.waiting) return;
    if (this.waiting === 'low') this.isHighFirst = this.lowFirstPairs < PROOF;
    // The order was mistaken, as when the first message that was heard ended a pair.
    else if (this.isAfterLow && ++this.lowFirstPairs >= PROOF) this.isHighFirst = false;
    else if (this.low !== undefined) this.low = 0;
    this.join();
  }

  reset(): void {
    this.timer.stop();
    this.high = this.low = this.waiting = undefined;
  }

  private wait(half: 'high' | 'low'): void {
    this.waiting = half;
    this.timer.start(PAIRING);
  }

  private join(): void {
    // A control that has never sent a low half still has to reach the top.
    const { high, low = high } = this;
    this.timer.stop();
    this.waiting = undefined;
    if (high !== undefined) this.joined(high * (MAX_7_BITS + 1) + low!);
  }
}
