import { ɵsameValue as sameValue } from 'ngx-aux';

/**
 * With `confirm: 'none'` a write may cross a report on the link, and nothing would ever tell which
 * came last. This says when such an address has to be read again.
 */
export class Rereading {
  /** Whether the next report answers a subscription, though the address has a value. */
  isUnderWay = false;
  isDue = false;

  private isCrossed = false;
  /** Set while the answer is waited for. A device that only pushes changes never gives one. */
  private waiting?: ReturnType<typeof setTimeout>;

  /** Whether the value is one of two that have crossed, and a reading is yet to decide between them. */
  get isUncertain(): boolean {
    return this.isDue || this.waiting !== undefined;
  }

  /** A write has become the value while a reading was on its way. */
  cross(): void {
    this.isUnderWay = this.isCrossed = true;
  }

  hear(value: unknown, assumed: unknown): void {
    this.isDue ||= this.isCrossed && !sameValue(value, assumed);
    this.isUnderWay = this.isCrossed = false;
    this.stopWaiting();
  }

  /** The address is being read again. `expired` is called if `settle` ms bring no answer. */
  begin(settle: number, expired: () => void): void {
    this.isDue = false;
    this.isUnderWay = true;
    this.stopWaiting();
    this.waiting = setTimeout(() => (this.stopWaiting(), expired()), settle);
  }

  stopWaiting(): void {
    clearTimeout(this.waiting);
    this.waiting = undefined;
  }
}
