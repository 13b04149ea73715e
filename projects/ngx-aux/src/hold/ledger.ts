import { Observable } from 'rxjs';
import { hasMethod } from '../errors/checks';
import { Rounding } from '../values/echoes';
import { isEcho } from '../values/is-echo';
import { Roster } from '../values/roster';
import { AuxAuthor } from './author';
import { Circumstances, ConfirmAdvice } from './confirm-advice';
import { Events, Gesture, LedgerEvent } from './events';
import { Guard } from './guard';
import { OpenWrites } from './open-writes';
import { WriteTerms, termsFrom } from './terms';
import { Write, WriteMachine } from './write';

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
  /** Set for an address. */
  readonly addressText?: string;
  /** How the backend says that its device rounds. */
  readonly took?: Rounding;
  /** A write has become the reported value, with no report. */
  assumed?(): void;
  /** The reported value may not be the device's. */
  readAgain?(): void;
  /** `isPending` has changed. */
  pendingChanged?(): void;
}

/** What all ledgers of one application share: one stream of their events, and the guards. */
export class Journal extends Events<(event: LedgerEvent, ledger: Ledger) => unknown> {
  /** How many of its listeners want reports. */
  reportListeners = 0;
  /** Set by whoever first puts a guard on. */
  declare guardOf?: (ledger: Ledger) => Guard | undefined;
  /** Gives a target's public face. Set by the service that makes them. */
  declare parameterOf?: (target: { readonly ledger: Ledger }) => {
    readonly address: string | undefined;
  };
  /** Set by the store. */
  declare addressLedgers?: () => Ledger[];
  /** Set by the store, for the services in root: a route may be the one that provides the backends. */
  declare targetAt?: (address: string) => object;
  /** Made when a read first has to wait its turn. */
  declare view?: { has(element: Element): Observable<boolean> };
}

/** A value that its writer has not sent yet. */
interface Plan {
  readonly writer: object;
  readonly value: unknown;
  readonly author: AuxAuthor;
}

const NOTHING: readonly never[] = [];

/** One target's record: what its device reported, what has been asked of it since, and by whom. */
export class Ledger<F extends Follower = Follower> {
  /** `undefined` is no value. */
  reported: unknown;
  /** Counts the reports, so that a caller can tell if a follower has caused another. */
  reportCount = 0;
  readonly followers = new Roster<F>();
  /** Those who listen to this ledger alone. */
  readonly events = new Events<(event: LedgerEvent) => unknown>();
  /** Whether one of those wants reports. Otherwise a meter's value costs no event. */
  tellsReports = false;
  /** Whose the expected value is. Nobody's, once the device has changed it by itself. */
  author?: AuxAuthor;
  /** One for each hand that is on the value. */
  gestures: readonly Gesture[] = NOTHING;
  /** How the value's description says that the device rounds. */
  declare took?: Rounding;
  /** Made by the first write: most targets are meters. */
  writes?: OpenWrites;
  /** Set while it tells that its address has come to stand for something else. */
  declare isReassigned?: boolean;

  /** The follower, if there has been just one. */
  private only?: F;
  private newest?: Plan | Write;
  protected mutes = 0;
  private isReportUntold = false;
  private isExpectedUntold = false;
  /** They will reach the device last. */
  private plans: readonly Plan[] = NOTHING;
  private sending?: WriteMachine;
  declare protected advice?: ConfirmAdvice;

  constructor(
    readonly keeper: LedgerKeeper,
    protected readonly journal = new Journal(),
  ) {}

  /** The last planned or open write's value, or else the reported one. */
  get expected(): unknown {
    return this.newest ? this.newest.value : this.reported;
  }

  /** The last write that is open. */
  get lastOpen(): Write | undefined {
    return this.writes?.newest;
  }

  get isPending(): boolean {
    return this.newest !== undefined;
  }

  get isOverdue(): boolean {
    return !!this.writes?.isOverdue;
  }

  /** Whether the last write was refused, or never answered. */
  get failed(): boolean {
    return !!this.writes?.failed && !this.newest;
  }

  get isObserved(): boolean {
    return this.keeper.isObserved;
  }

  get guard(): Guard | undefined {
    return this.journal.guardOf?.(this);
  }

  follow(follower: F): void {
    // A failure that nobody saw is no news to the first who comes.
    if (this.writes && this.followers.size === 0) this.writes.failed = false;
    this.followers.add(follower);
    this.only = this.followers.size === 1 ? follower : undefined;
  }

  /** Tells whether it was following. */
  unfollow(follower: F): boolean {
    if (follower === this.only) this.only = undefined;
    return this.followers.delete(follower);
  }

  /** Calls `changed` at each event of the kind `state`. */
  watch(changed: () => void): () => void {
    return this.events.subscribe(({ kind }) => kind === 'state' && changed());
  }

  announce(): void {
    this.emit({ kind: 'state' });
  }

  emit(event: LedgerEvent): void {
    for (const listener of this.events.all) listener(event);
    for (const listener of this.journal.all) listener(event, this);
  }

  /** @param isFirstReading The answer to a subscription, which may predate the open writes. */
  report(value: unknown, isFirstReading = false): void {
    const { writes, reported } = this;
    if (this.tellsReports || this.journal.reportListeners > 0) {
      this.emit({ kind: 'report', value, isFirstReading });
    }
    // Nearly every value takes this way.
    if (this.only && !writes && !this.newest && this.mutes === 0) {
      this.reportCount++;
      return this.only.receive((this.reported = value));
    }
    this.take(value);
    if (typeof ngDevMode === 'undefined' || ngDevMode) this.advice?.heard(value, isFirstReading);
    if (this.author && !this.newest && !isEcho(value, reported)) this.author = undefined;
    if (!this.newest && !writes?.oldest && !writes?.failed) return this.tell();
    writes?.hear(value, isFirstReading, this.sending);
    this.review();
  }

  /** What the guards make of a value that is to be written. Throws if they forbid it. */
  admit(value: unknown, author?: AuxAuthor): unknown {
    const { guard } = this;
    return guard ? guard.admit(value, author) : value;
  }

  /** Enters a write that `writer` will send later, in place of its last such write. */
  plan(writer: object, value: unknown, author: AuxAuthor): void {
    this.plans = [...this.plans.filter((it) => it.writer !== writer), { writer, value, author }];
    this.review();
  }

  dropPlan(writer: object): void {
    if (this.plans.length === 0) return;
    this.plans = this.plans.filter((plan) => plan.writer !== writer);
    this.review();
  }

  /** The terms for a write from code: a control's, if it knows better than `choices` do. */
  termsForCode(...choices: Partial<WriteTerms>[]): WriteTerms {
    const usual = termsFrom(...choices);
    const differs = (terms = usual): boolean =>
      terms.confirm !== usual.confirm || terms.settle !== usual.settle;
    return this.followers.all.find(({ terms }) => differs(terms))?.terms ?? usual;
  }

  /** Opens a write, and hands it to `send`. What that returns or throws is passed on. */
  write(value: unknown, terms: WriteTerms, send: (write: Write) => unknown): unknown {
    const { sending, keeper } = this;
    // Followers see only the outcome of a write that is answered at once.
    const unmute = this.mute();
    const write = (this.sending = this.openWrites.open(value, terms, keeper.took ?? this.took));
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      (this.advice ??= new ConfirmAdvice(keeper)).wrote(write, this.reported);
    }
    this.review();
    try {
      const answer = send(write);
      this.expectAnswer(write, answer);
      return answer;
    } catch (error) {
      this.refuse(write, error);
      throw error;
    } finally {
      this.sending = sending;
      unmute(true);
    }
  }

  /** The write was sent, and not refused. */
  accept(write: Write): void {
    if (write.state === 'accepted') return;
    this.openWrites.accept(write as WriteMachine);
    this.review();
  }

  assume(value: unknown): void {
    if (!this.isObserved) return;
    this.take(value);
    this.keeper.assumed?.();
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
    this.reportCount++;
    if (typeof ngDevMode === 'undefined' || ngDevMode) this.advice?.stop();
  }

  /** Works the expected value out again, and tells of what has changed. */
  review(): void {
    const { newest: before } = this;
    const newest = (this.newest = this.plans.at(-1) ?? this.lastOpen);
    if (newest) this.author = newest.author;
    if (newest !== before) this.isExpectedUntold = true;
    if (!newest !== !before) this.keeper.pendingChanged?.();
    this.tell();
    if (this.mutes === 0) this.announce();
  }

  protected get openWrites(): OpenWrites {
    return (this.writes ??= new OpenWrites(this));
  }

  protected take(value: unknown): void {
    this.reported = value;
    this.reportCount++;
    this.isReportUntold = true;
  }

  private expectAnswer(write: WriteMachine, answer: unknown): void {
    if (hasMethod(answer, 'then')) {
      write.advance('due');
      Promise.resolve(answer).then(
        () => this.accept(write),
        (error: unknown) => this.refuse(write, error),
      );
    } else if (write.state === 'sent') {
      if (write.terms.confirm === 'none') this.accept(write);
      // Nothing will ever be heard of it.
      else if (!this.isObserved) this.openWrites.closeUpTo(write);
    }
  }

  private refuse(write: WriteMachine, error: unknown): void {
    this.openWrites.refuse(write, error);
    this.review();
  }

  private tell(): void {
    if (this.mutes > 0) return;
    const { reportCount, isReportUntold } = this;
    const isExpectedUntold = this.isExpectedUntold || (isReportUntold && !this.newest);
    this.isReportUntold = this.isExpectedUntold = false;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !this.newest) {
      this.advice?.shown(this.reported, this.followers.all);
    }
    for (const follower of this.followers.all) {
      if (follower.expected) {
        if (isExpectedUntold) follower.receive(this.expected);
      } else if (isReportUntold && reportCount === this.reportCount) {
        // Otherwise a follower has caused a newer report, which the others have been given.
        follower.receive(this.reported);
      }
    }
  }
}
