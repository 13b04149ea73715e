import { countConcerned, countLikelyEchoed } from '../values/echoes';
import { AuxAuthor } from './author';
import { InputLock } from './input-lock';
import { Follower, Ledger } from './ledger';
import { Echo, Write, WriteMachine, noteEcho } from './write';

declare const ngDevMode: unknown;

/** The ledger of an address, whose store and backend take part in its writes. */
export class AddressLedger<F extends Follower = Follower> extends Ledger<F> {
  /** How many of its writes are waiting their turn in the backend, which is not the device's fault. */
  private queuedWrites = 0;

  /** Only an address is sure to report, so only its controls wait for that. */
  createLock(...parts: ConstructorParameters<typeof InputLock>): InputLock {
    return new InputLock(...parts);
  }

  override accept(write: Write): void {
    const { lastOpen } = this;
    const isNews = write.state !== 'accepted' && write !== lastOpen;
    // The device is working through a queue, so the last write is not late.
    if (isNews && write.terms.isQueued && lastOpen?.state === 'due')
      this.openWrites.waitFor(lastOpen);
    super.accept(write);
  }

  /** Accepts a write, and closes it if the device, read just afterwards, has its value. */
  acceptAndCheck(write: Write, readBack: unknown): void {
    const { openWrites } = this;
    if (openWrites.oldest === write && write.isEchoedBy(readBack)) openWrites.closeUpTo(write);
    this.accept(write);
  }

  /** A write was refused before it could be opened. */
  markFailed(): void {
    this.openWrites.failed = true;
    this.openWrites.last = undefined;
    this.review();
  }

  /** The device that the open writes went to has gone. */
  dropWrites(): void {
    const { openWrites } = this;
    if (typeof ngDevMode === 'undefined' || ngDevMode) this.advice?.stop();
    while (openWrites.oldest) openWrites.remove(openWrites.oldest as WriteMachine, 'abandoned');
    this.review();
  }

  /** A write waits its turn in the backend. `settle` starts again when the returned function is called. */
  postpone(): () => void {
    this.queuedWrites++;
    this.stopClocks();
    return () => {
      const { lastOpen } = this;
      if (--this.queuedWrites === 0 && lastOpen) this.openWrites.waitFor(lastOpen);
    };
  }

  /** The address has come to stand for something else, for which no gesture or write was meant. */
  reassign(): void {
    const wasWritten = this.isPending;
    this.isReassigned = true;
    try {
      if (wasWritten) this.dropWrites();
      else this.announce();
    } finally {
      this.isReassigned = false;
    }
    // What becomes of the old writes is no mark against the new value.
    if (wasWritten) this.openWrites.last = undefined;
  }

  override review(): void {
    if (this.queuedWrites > 0) this.stopClocks();
    super.review();
  }

  override forget(): void {
    super.forget();
    this.tellQuietly(undefined);
  }

  override admit(value: unknown, author?: AuxAuthor): unknown {
    if (!this.isReassigned) return super.admit(value, author);
    throw new Error('The address has come to stand for something else, so nothing was sent.');
  }

  /** Where a protocol has no replies, its backend learns from these marks what became of a write. */
  markEchoes(
    writes: readonly WriteMachine[],
    value: unknown,
    echoed: number,
    isNews: boolean,
    isFirstReading: boolean,
  ): void {
    if (!isFirstReading) mark(writes, countConcerned(writes, value), 'possible');
    if (isNews) {
      const unexplained = writes.filter(({ echo }) => echo === 'none' || echo === 'possible');
      mark(unexplained, countLikelyEchoed(unexplained, value), 'likely');
    }
    mark(writes, echoed, 'certain');
  }

  protected override take(value: unknown): void {
    super.take(value);
    if (this.mutes > 0) this.tellQuietly(value);
  }

  private tellQuietly(value: unknown): void {
    for (const follower of this.followers.all) follower.quietly?.(value);
  }

  private stopClocks(): void {
    clearTimeout(this.openWrites.settling);
    if (typeof ngDevMode === 'undefined' || ngDevMode) this.advice?.skipSilence();
  }
}

function mark(writes: readonly WriteMachine[], count: number, echo: Echo): void {
  for (const write of writes.slice(0, count)) noteEcho(write, echo);
}
