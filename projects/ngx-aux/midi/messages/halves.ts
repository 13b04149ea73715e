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
  private readonly timer = new Timer(() => this.giveUp());

  constructor(private readonly joined: (value: number) => void) {}

  takeHigh(value: number): void {
    if (this.waiting === 'high') this.giveUp();
    this.high = value;
    if (this.waiting !== 'low') return this.wait('high');
    this.lowFirstPairs++;
    this.join();
  }

  takeLow(value: number): void {
    if (this.waiting === 'low') this.giveUp();
    this.low = value;
    this.isHighFirst ||= this.waiting === 'high';
    if (this.isHighFirst) this.join();
    else this.wait('low');
  }

  /** Goes on without the half that is awaited, if any. */
  giveUp(): void {
    if (!this.waiting) return;
    if (this.waiting === 'low') this.isHighFirst = this.lowFirstPairs < PROOF;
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
