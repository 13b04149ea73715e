import { ɵsameValue as sameValue } from 'ngx-aux';

/**
 * With `confirm: 'none'` a write may cross a report on the link, and nothing would ever tell which
 * came last. This says when such an address has to be read again.
 */
export class Rereading {
  /** Whether the next report answers a subscription, though the address has a value. */
  isUnderWay = false;

  private isDue = false;
  private isCrossed = false;

  ask(): void {
    this.isDue = true;
  }

  /** A write has become the value while a reading was on its way. */
  cross(): void {
    this.isUnderWay = this.isCrossed = true;
  }

  hear(value: unknown, assumed: unknown): void {
    this.isDue ||= this.isCrossed && !sameValue(value, assumed);
    this.isUnderWay = this.isCrossed = false;
  }

  /** Returns true if the address is to be read now. */
  begin(): boolean {
    if (!this.isDue) return false;
    this.isDue = false;
    return (this.isUnderWay = true);
  }
}
