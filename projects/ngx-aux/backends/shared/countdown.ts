/** A timer that stands still while anybody has paused it. */
export class Countdown {
  private pauses = 0;
  private startedAt = 0;
  private timer?: ReturnType<typeof setTimeout>;

  /** @param left In ms. */
  constructor(
    private left: number,
    private expired?: () => void,
  ) {
    this.run();
  }

  /** Returns the function that ends this pause. Call that once. */
  pause(): () => void {
    if (this.pauses++ === 0) this.left -= performance.now() - this.startedAt;
    clearTimeout(this.timer);
    return () => void (--this.pauses === 0 && this.run());
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.expired = undefined;
  }

  private run(): void {
    if (!this.expired) return;
    this.startedAt = performance.now();
    this.timer = setTimeout(() => {
      const { expired } = this;
      this.cancel();
      expired?.();
    }, this.left);
  }
}
