/** When the user's changes are sent. */
export interface SendSettings {
  /** `release` sends only the last value of a gesture. */
  readonly send: 'live' | 'release';
  /** The least time between two writes, in ms. A gesture's last value never waits for it. */
  readonly throttle: number;
}

/** Paces the user's changes. Only the latest one waits, and none waits past `flush`. */
export class Outbox<T> {
  private waiting?: { value: T };
  private resting?: ReturnType<typeof setTimeout>;

  constructor(private readonly send: (value: T) => void) {}

  get isEmpty(): boolean {
    return this.waiting === undefined;
  }

  put(value: T, { send, throttle }: SendSettings): void {
    this.waiting = { value };
    if (send === 'live' && this.resting === undefined) this.sendAndRest(throttle);
  }

  flush(): void {
    this.sendAndRest(0);
  }

  private sendAndRest(rest: number): void {
    const { waiting } = this;
    clearTimeout(this.resting);
    this.waiting = this.resting = undefined;
    if (!waiting) return;
    if (rest > 0) this.resting = setTimeout(() => this.sendAndRest(rest), rest);
    this.send(waiting.value);
  }
}
