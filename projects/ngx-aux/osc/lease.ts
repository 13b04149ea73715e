/** Notices that renewals have not reached the device for longer than it remembers them. */
export class Lease {
  private renewedAt = performance.now();
  private provenAt = performance.now();
  /** A device that answers its ping at another address proves nothing. */
  private isProvable = false;
  private hasLapsed = false;

  /** @param lapsed Called when changes may be missed, and again when that is over. */
  constructor(
    private readonly duration: number,
    private readonly lapsed: () => void,
  ) {}

  /** A renewal is being sent, with a ping behind it. */
  renewing(): void {
    const now = performance.now();
    // The page has stood still, which the kit sees to.
    if (now - this.renewedAt > this.duration) this.provenAt = now;
    this.renewedAt = now;
    if (this.hasLapsed || !this.isOver) return;
    this.hasLapsed = true;
    this.lapsed();
  }

  /** The ping has been answered. */
  proven(): void {
    const { isOver } = this;
    this.provenAt = performance.now();
    this.isProvable = true;
    this.hasLapsed = false;
    if (isOver) this.lapsed();
  }

  private get isOver(): boolean {
    return this.isProvable && performance.now() - this.provenAt > this.duration;
  }
}
