/** How long an address has been listened to without a first report, over all who have come and gone. */
export class Silence {
  /** Whether a control has ignored the user meanwhile. */
  hasIgnored = false;
  isTold = false;

  private earlier = 0;
  private since?: number;

  /** In ms. */
  get lasted(): number {
    return this.earlier + (this.since === undefined ? 0 : performance.now() - this.since);
  }

  /** The time counts only while a report could come. */
  count(isCounting: boolean): void {
    this.earlier = this.lasted;
    this.since = isCounting ? performance.now() : undefined;
  }

  /** Another link, or another device, may well answer. */
  restart(): void {
    this.earlier = 0;
    this.since = undefined;
  }
}
