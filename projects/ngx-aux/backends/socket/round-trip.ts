/** The least time to wait for the answer to a packet, and to a read, in ms. */
const [MIN_WAIT, MIN_READ_WAIT] = [300, 250];

/** What a read is taken to need until anything has been measured, in ms. */
const FIRST_GUESS = 500;

/** How much a busy page adds to a measurement, in ms. */
const JITTER = 50;

/** The most that a doubtful measurement may claim, in ms, or losses would make each wait longer than the last. */
const MAX_DOUBTFUL = 800;

/** How long the device of one session takes to answer, as far as that has been seen. */
export interface RoundTrip {
  /** After this many ms, a message or its answer is likely lost. It is 300 at least. */
  readonly lossTimeout: number;
  /**
   * A message that was sent at that `performance.now()` has just been answered.
   * @param isDoubtful The answer may be to a later copy of it.
   */
  answered(sentAt: number, isDoubtful?: boolean): void;
  /** Whether what arrives now can have left the device after a message of that time got there. */
  isOver(sentAt: number): boolean;
}

/** The session's reads and its protocol both add to it. A slow answer counts at once, and quick ones by degrees. */
export class RoundTripEstimate implements RoundTrip {
  /** These err on the slow side, and on the quick one. */
  private slow?: number;
  private quick?: number;

  get isMeasured(): boolean {
    return this.slow !== undefined;
  }

  get lossTimeout(): number {
    return Math.max(1.25 * (this.slow ?? 0) + 100, MIN_WAIT);
  }

  /** Longer, since reads come in crowds, and nobody's hand waits for them. */
  get readTimeout(): number {
    return Math.max(2 * (this.slow ?? FIRST_GUESS), MIN_READ_WAIT);
  }

  answered(sentAt: number, isDoubtful = false): void {
    const time = performance.now() - sentAt;
    const { slow = 0, quick = time } = this;
    if (isDoubtful) {
      this.slow = Math.max(slow, Math.min(time, MAX_DOUBTFUL));
    } else {
      this.slow = Math.max(time, (3 * slow + time) / 4);
      this.quick = Math.min(time, (3 * quick + time) / 4);
    }
  }

  /** Any report passes for the answer to a read, so this cannot tell how quick the device is. */
  readAnswered(sentAt: number): void {
    const time = performance.now() - sentAt;
    this.slow = Math.max(time, 0.8 * (this.slow ?? FIRST_GUESS) + 0.2 * time);
  }

  isOver(sentAt: number): boolean {
    return performance.now() - sentAt >= 0.9 * (this.quick ?? 0) - JITTER;
  }
}
