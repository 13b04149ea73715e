import { Rounding, countEchoed, directionOf } from '../values/echoes';
import { isEcho } from '../values/is-echo';
import { LedgerEvent } from './events';
import { WriteTerms } from './terms';
import { Write, WriteMachine } from './write';

/** Beyond this the oldest writes are forgotten. The newest gives the expected value all the same. */
const MAX_OPEN = 1000;

/** How long after accepting a write a device may take to report it, in ms. */
const GRACE = 200;

/** A report this shortly before a write is accepted came with the reply, in ms. */
const WITH_REPLY = 20;

/** A device that leaves a write unanswered, and says nothing for this long, is overdue. In ms. */
const OVERDUE = 900;

/** What the open writes need of their ledger. */
export interface LedgerView {
  readonly reported: unknown;
  /** Whether a report would be heard. */
  readonly isObserved: boolean;
  /** Takes a write for the reported value. */
  assume(value: unknown): void;
  /** Asked when a write and a report came together, and either may be the device's last word. */
  readonly keeper: { readAgain?(): void };
  /** Called when time has changed something. */
  review(): void;
  emit(event: LedgerEvent): void;
  /** @param echoed How many of the oldest writes the report answers. */
  markEchoes?(
    writes: readonly WriteMachine[],
    value: unknown,
    echoed: number,
    isNews: boolean,
    isFirstReading: boolean,
  ): void;
}

/** The writes of one ledger, oldest first, and the rules that close them. */
export class OpenWrites {
  /** Only this class changes it. */
  writes: WriteMachine[] = [];
  /** From a write that was refused, or never answered, until the next, or until its echo. */
  failed = false;
  isOverdue = false;
  /** The last write, open or not. */
  last?: Write;
  /** Gives the writes up, `settle` after the last. */
  settling?: ReturnType<typeof setTimeout>;

  /** The most that the device has reported since the last write. */
  private heard?: 'repeat' | 'change';
  /** The last report, which outlasts the ledger's when the target is left and bound again. */
  private previous: unknown;
  /** When a report last came that closed no write. */
  private heardAt?: number;
  /** When a report came that may be the device's own version of a write. */
  private readonly repliedAt = new WeakMap<Write, number>();
  private silence?: ReturnType<typeof setTimeout>;
  private readonly graces = new Set<ReturnType<typeof setTimeout>>();

  constructor(private readonly ledger: LedgerView) {}

  get newest(): Write | undefined {
    const write = this.writes.at(-1);
    return write?.state === 'lapsed' ? undefined : write;
  }

  get oldest(): Write | undefined {
    return this.writes[0];
  }

  open(value: unknown, terms: WriteTerms, took?: Rounding): WriteMachine {
    const { newest, ledger } = this;
    if (!newest) this.previous = ledger.reported;
    const direction = directionOf(newest ? newest.value : ledger.reported, value);
    const write = (this.last = new WriteMachine(value, direction, terms, took, (write) =>
      ledger.emit({ kind: 'progress', write }),
    ));
    if (this.writes.push(write) > MAX_OPEN) this.close(1);
    this.failed = false;
    this.heard = undefined;
    this.waitFor(write);
    this.timeSilence();
    ledger.emit({ kind: 'write', write });
    return write;
  }

  /**
   * @param isFirstReading The answer to a subscription, and so no reaction to a write.
   * @param sending The write in whose sending the report was made, if any.
   */
  hear(value: unknown, isFirstReading: boolean, sending?: WriteMachine): void {
    const { writes, last } = this;
    // It has got there after all.
    if (last && last.isEchoedBy(value)) this.failed = false;
    if (writes.length === 0) return;
    const previous = isFirstReading && this.previous === undefined ? value : this.previous;
    const isNews = !isFirstReading && !isEcho(value, previous);
    this.previous = value;
    if (!isFirstReading) this.heard = isNews ? 'change' : (this.heard ?? 'repeat');
    if (isNews) this.noteProgress();

    // A target that changes while it is being set has answered, whatever it made of the value.
    const answered = isNews && sending ? writes.indexOf(sending) + 1 : 0;
    const echoed = answered || countEchoed(writes, value, previous);
    this.ledger.markEchoes?.(writes, value, echoed, isNews, isFirstReading);
    // What a device that does not echo says may match a write by chance.
    const isChance = !answered && writes[echoed - 1]?.terms.confirm === 'none';
    if (echoed > 0 && !isChance) this.close(echoed);
    else this.noteReply(isFirstReading);
  }

  accept(write: WriteMachine): void {
    const { ledger } = this;
    const { confirm } = write.terms;
    const isLapsed = write.state === 'lapsed';
    write.advance('accepted');
    if (!this.writes.includes(write)) return;
    if (confirm === 'report') return void (isLapsed && this.remove(write, 'abandoned'));
    this.noteProgress();
    if (confirm === 'reply' && !isLapsed) return this.closeAfterGrace(write);
    this.closeUpTo(write);
    if (confirm === 'reply') return;
    if (isRecent(this.heardAt) && !write.isEchoedBy(ledger.reported)) ledger.keeper.readAgain?.();
    if (!isRecent(this.repliedAt.get(write))) ledger.assume(write.value);
  }

  refuse(write: WriteMachine, error: unknown): void {
    if (write === this.last) this.failed = true;
    this.remove(write, 'refused', error);
  }

  /** Devices take writes in order, so the earlier ones are over too. */
  closeUpTo(write: Write): void {
    this.close(this.writes.indexOf(write as WriteMachine) + 1);
  }

  /** Whether the device owes an answer. It need not report a value that it already has. */
  private get isUnanswered(): boolean {
    const { newest, heard, ledger } = this;
    if (!newest || newest.isEchoedBy(ledger.reported)) return false;
    const isAnswered =
      newest.terms.confirm === 'report' ? heard === 'change' : newest.state === 'accepted' || heard;
    return !isAnswered && (ledger.isObserved || newest.state === 'due');
  }

  waitFor({ terms }: Write): void {
    clearTimeout(this.settling);
    this.settling = setTimeout(() => this.giveUp(), terms.settle);
  }

  private timeSilence(): void {
    this.silence ??= setTimeout(() => {
      this.silence = undefined;
      this.isOverdue = this.isUnanswered;
      this.ledger.review();
    }, OVERDUE);
  }

  private noteProgress(): void {
    clearTimeout(this.silence);
    this.silence = undefined;
    this.isOverdue = false;
    if (this.newest) this.timeSilence();
  }

  /** A first reading is no reply, but it may be newer than the write all the same. */
  private noteReply(isFirstReading: boolean): void {
    const write = this.writes.find((it) => !isRecent(this.repliedAt.get(it)));
    this.heardAt = performance.now();
    if (write && !isFirstReading) this.repliedAt.set(write, this.heardAt);
  }

  private closeAfterGrace(write: WriteMachine): void {
    const timer = setTimeout(() => {
      this.graces.delete(timer);
      this.closeUpTo(write);
      this.ledger.review();
    }, GRACE);
    this.graces.add(timer);
  }

  private close(count: number): void {
    for (const write of this.writes.splice(0, count)) {
      if (write === this.last && write.state === 'lapsed') this.failed = false;
      write.advance('done');
    }
    this.rest();
  }

  remove(write: WriteMachine, state: 'abandoned' | 'refused', error?: unknown): void {
    this.writes = this.writes.filter((other) => other !== write);
    write.advance(state, error);
    this.rest();
  }

  private giveUp(): void {
    const { writes } = this;
    this.failed ||= this.isUnanswered;
    this.writes = writes.filter(({ state }) => state === 'due' || state === 'lapsed');
    for (const write of writes) write.advance(this.writes.includes(write) ? 'lapsed' : 'abandoned');
    this.rest();
    this.ledger.review();
  }

  private rest(): void {
    if (this.newest) return;
    this.noteProgress();
    clearTimeout(this.settling);
    this.graces.forEach((timer) => clearTimeout(timer));
    this.graces.clear();
  }
}

function isRecent(time = -Infinity): boolean {
  return performance.now() - time <= WITH_REPLY;
}
