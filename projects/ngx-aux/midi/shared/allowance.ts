/** Allows a burst at once, and from then on so much each millisecond. */
export class Allowance {
  private left: number;
  private countedAt = performance.now();

  constructor(
    private readonly burst: number,
    private readonly rate: number,
  ) {
    this.left = burst;
  }

  /** How many ms it takes until this much may be spent. */
  waitFor(amount: number): number {
    const now = performance.now();
    this.left = Math.min(this.burst, this.left + (now - this.countedAt) * this.rate);
    this.countedAt = now;
    return Math.max(0, Math.ceil((amount - this.left) / this.rate));
  }

  spend(amount: number): void {
    this.left -= amount;
  }
}
