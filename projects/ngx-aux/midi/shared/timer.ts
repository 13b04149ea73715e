/** One timeout, which a new start replaces. */
export class Timer {
  private handle?: ReturnType<typeof setTimeout>;

  constructor(private readonly expired: () => void) {}

  get isRunning(): boolean {
    return this.handle !== undefined;
  }

  start(duration: number): void {
    clearTimeout(this.handle);
    this.handle = setTimeout(() => {
      this.handle = undefined;
      this.expired();
    }, duration);
  }

  stop(): void {
    clearTimeout(this.handle);
    this.handle = undefined;
  }
}
