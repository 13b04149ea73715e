import { RoundTrip } from 'ngx-aux/backends';

/** A hand that has not moved for this long is taken to have finished, in ms. */
const QUIET = 1000;

/** Asks a device for all that it has, as seldom as will do: it takes no writes while it answers. */
export class WholeReading {
  private sentAt = performance.now();
  private writtenAt = -Infinity;
  private postponed?: Promise<void>;

  /** @param maxDelay How long a reading may wait for writes to pause, in ms. */
  constructor(
    private readonly send: () => void,
    private readonly roundTrip: RoundTrip,
    private readonly maxDelay: number,
  ) {}

  written(): void {
    this.writtenAt = performance.now();
  }

  /** Asks, unless the answer to the last request may still be on its way. */
  now(): void {
    if (performance.now() - this.sentAt < this.roundTrip.lossTimeout * 0.9) return;
    this.sentAt = performance.now();
    this.send();
  }

  whenQuiet(): Promise<void> {
    return (this.postponed ??= this.postpone().finally(() => (this.postponed = undefined)));
  }

  private async postpone(): Promise<void> {
    const latest = performance.now() + this.maxDelay;
    const rest = (): number => Math.min(this.writtenAt + QUIET, latest) - performance.now();
    while (rest() > 0) await new Promise((resolve) => setTimeout(resolve, rest()));
    this.now();
  }
}
