/** When the user's changes are sent. */
export interface SendSettings {
  /** `release` sends only the last value of a gesture. */
  readonly send: 'live' | 'release';
  /** The least time between two writes, in ms. A gesture's last value never waits for it. */
  readonly throttle: number;
}

/**
 * Typed text is a draft from its first keystroke. It is dropped if the user cancels it or leaves it
 * invalid, and lost if the application takes its field away.
 */
export type DraftStep = 'begun' | 'kept' | 'dropped' | 'lost';

/** Paces the user's changes. Only the latest one waits, and none waits past `flush`. */
export class Outbox<T> {
  private waiting?: { value: T };
  /** While none of a draft has been sent: what was waiting before it. */
  private beforeDraft?: { waiting?: { value: T } };
  private resting?: ReturnType<typeof setTimeout>;

  constructor(private readonly send: (value: T) => void) {}

  get isEmpty(): boolean {
    return this.waiting === undefined;
  }

  get value(): T | undefined {
    return this.waiting?.value;
  }

  beginDraft(): void {
    this.beforeDraft = { waiting: this.waiting };
  }

  keepDraft(): void {
    this.beforeDraft = undefined;
  }

  /** Takes the draft back, unless some of it has gone out. Tells whether that changed anything. */
  dropDraft(): boolean {
    const { beforeDraft, waiting } = this;
    this.beforeDraft = undefined;
    if (beforeDraft) this.waiting = beforeDraft.waiting;
    return this.waiting !== waiting;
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
    this.beforeDraft = undefined;
    if (rest > 0) this.resting = setTimeout(() => this.sendAndRest(rest), rest);
    this.send(waiting.value);
  }
}
