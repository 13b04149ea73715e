import { isEcho } from '../values/is-echo';
import { countConcerned, countEchoed, countLikelyEchoed, directionOf } from '../values/echoes';
import { Write, WriteTerms } from './write';

/** Beyond this the oldest writes are forgotten. The newest gives the expected value all the same. */
const MAX_OPEN = 1000;

/** How long after accepting a write a device may take to report it, in ms. */
const GRACE = 200;

/** A report this shortly before a write is accepted came with the reply, in ms. */
const WITH_REPLY = 20;

/** What the open writes need of their ledger. */
export interface LedgerView {
  readonly reported: unknown;
  /** Whether a report would be heard. */
  readonly isObserved: boolean;
  /** Takes a write for the reported value. */
  stand(value: unknown): void;
  /** A write and a report came together, and either may be the device's last word. */
  doubt(): void;
  /** Called when time has closed a write. */
  review(): void;
}

/** The writes of one ledger, oldest first, and the rules that close them. */
export class OpenWrites {
  /** From a write that was refused, or never answered, until the next. */
  failed = false;

  private writes: Write[] = [];
  private last?: Write;
  /** The last report, which outlasts the ledger's when the target is left and bound again. */
  private previous: unknown;
  /** When a report last came that closed no write. */
  private heardAt?: number;
  private settling?: ReturnType<typeof setTimeout>;
  private readonly graces = new Set<ReturnType<typeof setTimeout>>();

  constructor(private readonly ledger: LedgerView) {}

  get newest(): Write | undefined {
    const write = this.writes.at(-1);
    return write?.isLapsed ? undefined : write;
  }

  get oldest(): Write | undefined {
    return this.writes[0];
  }

  open(value: unknown, terms: WriteTerms): Write {
    const { newest, ledger } = this;
    if (!newest) this.previous = ledger.reported;
    const direction = directionOf(newest ? newest.value : ledger.reported, value);
    const write: Write = (this.last = { value, direction, terms, answer: 'none' });
    if (this.writes.push(write) > MAX_OPEN) this.close(1);
    this.failed = false;
    this.waitFor(write);
    return write;
  }

  /**
   * @param isFirstReading The answer to a subscription, and so no reaction to a write.
   * @param sending The write in whose sending the report was made, if any.
   */
  hear(value: unknown, isFirstReading: boolean, sending?: Write): void {
    const { writes } = this;
    if (writes.length === 0) return;
    const previous = isFirstReading && this.previous === undefined ? value : this.previous;
    const isNews = !isFirstReading && !isEcho(value, previous);
    this.previous = value;
    if (!isFirstReading) this.noteHeard(value, isNews);

    // A target that changes while it is being set has answered, whatever it made of the value.
    const answered = isNews && sending ? writes.indexOf(sending) + 1 : 0;
    const echoed = answered || countEchoed(writes, value, previous);
    if (isNews) this.tellOutcomes(value);
    for (const write of writes.slice(0, echoed)) write.onEcho?.();
    // What a device that does not echo says may match a write by chance.
    const isChance = !answered && writes[echoed - 1]?.terms.confirm === 'none';
    if (echoed > 0 && !isChance) this.close(echoed);
    else if (!isFirstReading) this.noteReply();
  }

  accept(write: Write): void {
    write.answer = 'accepted';
    // The device is working through a queue, so the last write is not overdue.
    if (this.newest?.answer === 'due' && write.isQueued) this.waitFor(this.newest);
    const { confirm } = write.terms;
    if (!this.writes.includes(write) || (confirm === 'report' && !write.isLapsed)) return;
    if (confirm === 'report') this.remove(write);
    else if (confirm === 'none' || write.isLapsed) this.closeUpTo(write);
    else this.closeAfterGrace(write);
    if (confirm !== 'none') return;
    if (isRecent(this.heardAt) && !isEcho(this.ledger.reported, write.value)) this.ledger.doubt();
    if (!isRecent(write.heardAt)) this.ledger.stand(write.value);
  }

  refuse(write: Write): void {
    write.answer = 'refused';
    if (write === this.last) this.failed = true;
    this.remove(write);
  }

  /** Devices take writes in order, so the earlier ones are over too. */
  closeUpTo(write: Write): void {
    this.close(this.writes.indexOf(write) + 1);
  }

  /** Forgets them all, since their device has gone. */
  drop(): void {
    this.writes = [];
    this.rest();
  }

  private waitFor({ terms }: Write): void {
    clearTimeout(this.settling);
    this.settling = setTimeout(() => this.giveUp(), terms.settle);
  }

  private noteHeard(value: unknown, isNews: boolean): void {
    const concerned = countConcerned(this.writes, value);
    this.writes.forEach((write, index) => {
      write.heard = isNews ? 'change' : (write.heard ?? 'repeat');
      write.mayBeAnswered ||= index < concerned;
    });
  }

  private tellOutcomes(value: unknown): void {
    const waiting = this.writes.filter((write) => write.onOutcome);
    waiting.slice(0, countLikelyEchoed(waiting, value)).forEach(tellOutcome);
  }

  private noteReply(): void {
    const write = this.writes.find(({ heardAt }) => !isRecent(heardAt));
    this.heardAt = performance.now();
    if (write) write.heardAt = this.heardAt;
  }

  private closeAfterGrace(write: Write): void {
    const timer = setTimeout(() => {
      this.graces.delete(timer);
      this.closeUpTo(write);
      this.ledger.review();
    }, GRACE);
    this.graces.add(timer);
  }

  private close(count: number): void {
    for (const write of this.writes.splice(0, count)) {
      if (write === this.last && write.isLapsed) this.failed = false;
      tellOutcome(write);
    }
    this.rest();
  }

  private remove(write: Write): void {
    this.writes = this.writes.filter((other) => other !== write);
    this.rest();
  }

  private giveUp(): void {
    const { newest, ledger } = this;
    // A device need not report a value that it already has.
    if (newest && !isAnswered(newest) && !isEcho(ledger.reported, newest.value)) {
      this.failed ||= ledger.isObserved || newest.answer === 'due';
    }
    this.writes = this.writes.filter(({ answer }) => answer === 'due');
    for (const write of this.writes) write.isLapsed = true;
    this.rest();
    ledger.review();
  }

  private rest(): void {
    if (this.newest) return;
    clearTimeout(this.settling);
    this.graces.forEach((timer) => clearTimeout(timer));
    this.graces.clear();
  }
}

function isAnswered({ terms, answer, heard }: Write): boolean {
  if (terms.confirm === 'report') return heard === 'change';
  return answer === 'accepted' || heard !== undefined;
}

function isRecent(time = -Infinity): boolean {
  return performance.now() - time <= WITH_REPLY;
}

function tellOutcome(write: Write): void {
  write.onOutcome?.();
  write.onOutcome = undefined;
}
