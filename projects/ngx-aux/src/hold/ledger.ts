import { hasMethod } from '../errors/checks';
import { isEcho } from '../values/is-echo';
import { Roster } from '../values/roster';
import { Circumstances, ConfirmAdvice } from './confirm-advice';
import { OpenWrites } from './open-writes';
import { Write, WriteTerms } from './write';

declare const ngDevMode: unknown;

/** Whoever is told a target's values. */
export interface Follower {
  /** Follows the expected value, in place of each report. */
  readonly expected?: boolean;
  /** The terms of its own writes, which writes from code adopt. */
  readonly terms?: WriteTerms;
  receive(value: unknown): void;
  /** Gets the reports that nobody is to be told of. */
  quietly?(value: unknown): void;
  /** Hears that the reports have ended with an error. */
  ended?(error: unknown): void;
}

/** Whoever keeps a ledger, and brings it the device's reports. */
export interface LedgerKeeper extends Circumstances {
  /** A write has become the reported value, with no report. */
  stood(): void;
  /** The reported value may not be the device's, and is best read again. */
  doubt?(): void;
  /** `isPending` has changed. */
  pendingChanged?(): void;
}

const NOBODY: readonly never[] = [];

/** One target's record of what its device reported, and of what has been asked of it since. */
export class Ledger<F extends Follower = Follower> {
  /** `undefined` is no value. */
  reported: unknown;
  /** Counts the reports, so that a caller can tell if a follower has caused another. */
  reports = 0;
  readonly followers = new Roster<F>();

  private newest?: { readonly value: unknown };
  /** Made by the first write: most targets are meters. */
  private writes?: OpenWrites;
  private mutes = 0;
  private isReportUntold = false;
  private isExpectedUntold = false;
  /** Writes that their writers have not sent yet. They will reach the device last. */
  private plans: readonly { readonly writer: object; readonly value: unknown }[] = NOBODY;
  private readonly watchers = new Roster<() => void>();
  private sending?: Write;
  private advice?: ConfirmAdvice;

  constructor(private readonly keeper: LedgerKeeper) {}

  /** The last open write's value, or else the reported one. */
  get expected(): unknown {
    return this.newest ? this.newest.value : this.reported;
  }

  get isPending(): boolean {
    return this.newest !== undefined;
  }

  /** Whether the last write was refused, or never answered. */
  get failed(): boolean {
    return this.writes?.failed ?? false;
  }

  /** Whether only a report will close the last write in time. */
  get awaitsReport(): boolean {
    return this.writes?.newest?.terms.confirm === 'report';
  }

  get isObserved(): boolean {
    return this.keeper.isObserved;
  }

  follow(follower: F): void {
    // A failure that nobody saw is no news to the first who comes.
    if (this.writes && this.followers.size === 0) this.writes.failed = false;
    this.followers.add(follower);
  }

  /** Tells whether it was following. */
  unfollow(follower: F): boolean {
    return this.followers.delete(follower);
  }

  /** Calls `changed` when the state of the writes, or of the target, may have changed. */
  watch(changed: () => void): () => void {
    this.watchers.add(changed);
    return () => void this.watchers.delete(changed);
  }

  announce(): void {
    for (const changed of this.watchers.all) changed();
  }

  /** @param isFirstReading The answer to a subscription, which may predate the open writes. */
  report(value: unknown, isFirstReading = false): void {
    this.take(value);
    this.advice?.heard(value, isFirstReading);
    // Nearly every value takes this way.
    if (!this.newest && !this.writes?.oldest) return this.tell();
    this.writes?.hear(value, isFirstReading, this.sending);
    this.review();
  }

  /** Enters a write that `writer` will send later, in place of its last such write. */
  plan(writer: object, value: unknown): void {
    this.plans = [...this.plans.filter((plan) => plan.writer !== writer), { writer, value }];
    this.review();
  }

  dropPlan(writer: object): void {
    if (this.plans.length === 0) return;
    this.plans = this.plans.filter((plan) => plan.writer !== writer);
    this.review();
  }

  /** The terms for a write from code: a control's, if it knows better than `usual`. */
  termsForCode(usual: WriteTerms): WriteTerms {
    const differs = (terms = usual): boolean =>
      terms.confirm !== usual.confirm || terms.settle !== usual.settle;
    return this.followers.all.find(({ terms }) => differs(terms))?.terms ?? usual;
  }

  /** Opens a write, and has `send` send it. What that returns or throws is passed on. */
  write(value: unknown, terms: WriteTerms, send: (write: Write) => unknown): unknown {
    const { sending } = this;
    // Followers see only the outcome of a write that is answered at once.
    const unmute = this.mute();
    const write = (this.sending = (this.writes ??= new OpenWrites(this)).open(value, terms));
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      (this.advice ??= new ConfirmAdvice(this.keeper)).wrote(write, this.reported);
    }
    this.review();
    try {
      const answer = send(write);
      if (write.answer === 'none') this.expectAnswer(write, answer);
      return answer;
    } catch (error) {
      this.refuse(write);
      throw error;
    } finally {
      this.sending = sending;
      unmute(true);
    }
  }

  /** The write was sent, and not refused. */
  accept(write: Write): void {
    if (write.answer === 'accepted') return;
    this.writes?.accept(write);
    this.review();
  }

  stand(value: unknown): void {
    if (!this.isObserved) return;
    this.take(value);
    this.keeper.stood();
  }

  doubt(): void {
    this.keeper.doubt?.();
  }

  /** Closes a write if the device, read just after it, has its value. */
  readBack(write: Write, value: unknown): void {
    if (this.writes?.oldest !== write || !isEcho(value, write.value)) return;
    this.writes.closeUpTo(write);
    this.review();
  }

  /** A write was refused before it could be opened. */
  markFailed(): void {
    (this.writes ??= new OpenWrites(this)).failed = true;
    this.review();
  }

  /** Keeps values from the followers. The returned function ends that, and may tell the last. */
  mute(): (tell: boolean) => void {
    this.mutes++;
    return (tell) => {
      if (--this.mutes > 0) return;
      if (!tell) this.isReportUntold = this.isExpectedUntold = false;
      this.review();
    };
  }

  /** Nothing keeps the reported value current any more. Open writes stay open. */
  forget(): void {
    this.reported = undefined;
    this.reports++;
    this.advice?.stop();
    for (const follower of this.followers.all) follower.quietly?.(undefined);
  }

  /** The device that the open writes went to has gone. */
  dropWrites(): void {
    this.advice?.stop();
    this.writes?.drop();
    this.review();
  }

  /** Works the expected value out again, and tells of what has changed. */
  review(): void {
    const { newest: before } = this;
    const newest = (this.newest = this.plans.at(-1) ?? this.writes?.newest);
    if (newest !== before) this.isExpectedUntold = true;
    if (!newest !== !before) this.keeper.pendingChanged?.();
    this.tell();
    if (this.mutes === 0) this.announce();
  }

  private take(value: unknown): void {
    this.reported = value;
    this.reports++;
    this.isReportUntold = true;
    if (this.mutes > 0) for (const follower of this.followers.all) follower.quietly?.(value);
  }

  private expectAnswer(write: Write, answer: unknown): void {
    if (hasMethod(answer, 'then')) {
      write.answer = 'due';
      Promise.resolve(answer).then(
        () => this.accept(write),
        () => this.refuse(write),
      );
    } else if (write.terms.confirm === 'none') {
      this.accept(write);
    } else if (!this.isObserved) {
      // Nothing will ever be heard of it.
      this.writes?.closeUpTo(write);
    }
  }

  private refuse(write: Write): void {
    this.writes?.refuse(write);
    this.review();
  }

  private tell(): void {
    if (this.mutes > 0) return;
    const { reports, isReportUntold } = this;
    const isExpectedUntold = this.isExpectedUntold || (isReportUntold && !this.newest);
    this.isReportUntold = this.isExpectedUntold = false;
    if (!this.newest) this.advice?.shown(this.reported, this.followers.all);
    for (const follower of this.followers.all) {
      if (follower.expected) {
        if (isExpectedUntold) follower.receive(this.expected);
      } else if (isReportUntold && reports === this.reports) {
        // Otherwise a follower has caused a newer report, which the others have been given.
        follower.receive(this.reported);
      }
    }
  }
}
