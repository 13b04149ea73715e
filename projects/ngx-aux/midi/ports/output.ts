import { Allowance } from '../shared/allowance';
import { Timer } from '../shared/timer';
import { Port } from './port';

/** Just under what a MIDI cable carries, in bytes each ms. */
const RATE = 3;

/** How many bytes may go at once. */
const BURST = 240;

/**
 * A port that a controller listens on. Each key stands for one thing on it, such as a lamp. Only a
 * key's latest message waits, so there is never a backlog, and none is scheduled, since that could not be withdrawn.
 */
export class Output extends Port<MIDIOutput> {
  private readonly waiting = new Map<string, number[]>();
  private readonly sent = new Map<string, string>();
  private readonly allowance = new Allowance(BURST, RATE);
  private readonly pause = new Timer(() => this.sendWaiting());
  private hasComplained = false;

  /**
   * Sends a message in its turn, unless it repeats the key's last one.
   * @param isUrgent It goes ahead of the others.
   */
  put(key: string, bytes: number[], isUrgent = false): void {
    if (this.sent.get(key) === `${bytes}`) return void this.waiting.delete(key);
    this.waiting.set(key, bytes);
    // It borrows up to a burst, which the others then wait for.
    if (isUrgent && this.state === 'open' && this.allowance.waitFor(bytes.length - BURST) === 0)
      this.send(key, bytes);
    else if (!this.pause.isRunning) this.sendWaiting();
  }

  /** As `put`, also if it is the same as the last. */
  repeat(key: string, bytes: number[]): void {
    this.sent.delete(key);
    this.put(key, bytes);
  }

  /** Withdraws the key's message, and no longer knows what the device has for it. */
  forget(key: string): void {
    this.waiting.delete(key);
    this.sent.delete(key);
  }

  /** The device has restarted. */
  forgetSent(): void {
    this.sent.clear();
  }

  override detach(): void {
    this.pause.stop();
    this.waiting.clear();
    this.forgetSent();
    super.detach();
  }

  override close(): void {
    // No later turn would put the lamps out.
    if (this.state === 'open') this.waiting.forEach((bytes, key) => this.send(key, bytes));
    super.close();
  }

  protected opened(): void {
    this.sendWaiting();
  }

  private sendWaiting(): void {
    if (this.state !== 'open') return;
    for (const [key, bytes] of this.waiting) {
      const wait = this.allowance.waitFor(bytes.length);
      if (wait > 0) return this.pause.start(wait);
      this.send(key, bytes);
    }
  }

  private send(key: string, bytes: number[]): void {
    const { native } = this;
    this.waiting.delete(key);
    this.sent.set(key, `${bytes}`);
    this.allowance.spend(bytes.length);
    try {
      native?.send(bytes);
    } catch (error) {
      // The news of its unplugging may come late.
      if (native?.state !== 'connected' || this.hasComplained) return;
      this.hasComplained = true;
      this.owner.report(this.label, error);
    }
  }
}
