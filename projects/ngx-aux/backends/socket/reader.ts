import { ɵhasMethod as hasMethod } from 'ngx-aux';
import { noop } from 'rxjs';
import { backoff } from '../shared/backoff';
import { NoAnswer } from '../shared/no-answer';
import { PacedWork, Pacer } from '../shared/pacer';
import { Requester, Requesters } from '../shared/requesters';
import { Flight, Waiter } from './flight';
import { PassedReads } from './passed-reads';
import { Requests } from './requests';
import { RoundTripEstimate } from './round-trip';

/** A read keeps its place for at least this long, in ms, which limits the rate on a fast link. */
const MIN_READ_TIME = 20;

/** The first wait before a read that has failed is tried again, in ms. */
const RETRY = 250;

/** Fewer reads in a row may well be lost, among thousands on a bad network. */
const MAX_MISSES = 7;

/** In which order reads take their turns, unless the user is waiting for one. */
const RANKS = { soon: 0, again: 1, now: 2, first: 3 };

/** What a reader needs of its path. */
export interface ReadPath {
  readonly queue: Pacer;
  /** Lets only some of the reads that have failed into the queue at a time. */
  readonly retries: Pacer;
  readonly observers: Requester;
  readonly roundTrip: RoundTripEstimate;
  readonly requests: Pick<Requests<unknown>, 'note'>;
  readonly timeout: number;
  /** Gives the value or a promise of it, or nothing if it will be reported. */
  read(): unknown;
  /** Milliseconds without a report after which it is read again. */
  poll(): number | undefined;
  found(value: unknown): void;
  fail(error: unknown): void;
  /** A read has had no answer in its time, and is about to give up its place. */
  missed(): void;
}

/** Decides when one path is read: at first, after a write, after a failure, and when a poll is due. */
export class Reader implements PacedWork {
  /** The observers, and the writes that wait to be read back. */
  readonly requesters = new Requesters();

  private flight?: Flight;
  private readonly passed = new PassedReads();
  /** Those who need a read that starts after they asked. */
  private waiters: Waiter[] = [];
  private timer?: ReturnType<typeof setTimeout>;
  private heardAt = performance.now();
  /** When the last read was sent, while it has no answer. */
  private sentAt?: number;
  private silentSince?: number;
  private failures = 0;
  /** Such a path is tried again before those that the device may lack. */
  private hasAnswered = false;
  private rank?: number;
  /** Gives up its place among the retries. */
  private endRetry?: () => void;
  private readonly retry: PacedWork = {
    start: (done) => {
      this.endRetry = done;
      // Behind all polls it would keep that place for so long that other retries never had a turn.
      this.enqueue(this.failures < MAX_MISSES ? RANKS.again : RANKS.soon);
    },
  };
  private isIdle = false;
  private isStopped = false;

  constructor(private readonly path: ReadPath) {
    this.requesters.add(path.observers);
  }

  /** Whether a report now may be the answer to a read. */
  get isReading(): boolean {
    return this.flight !== undefined;
  }

  get isOutdated(): boolean {
    return this.flight?.isOutdated ?? false;
  }

  /** Whether it waits for its turn among the reads that are needed now. */
  get isInLine(): boolean {
    return this.rank === RANKS.now;
  }

  /** Reads before any poll. */
  readNow(then?: Waiter): void {
    if (this.isStopped) return then?.(false);
    if (then) {
      this.waiters.push(then);
      this.passed.clear();
      if (this.flight) this.flight.isTooEarly = true;
    }
    if (!this.flight) this.enqueue(RANKS.now);
  }

  readFirst(): void {
    this.enqueue(RANKS.first);
  }

  /** What has been read, or is being read, may be out of date. */
  startOver(): void {
    this.passed.clear();
    this.pass();
    // Its observers are asked anew, since they may be waiting for it now.
    this.path.queue.remove(this);
    this.rank = undefined;
    this.readNow();
  }

  /** Reads when no more urgent read waits. */
  readSoon(): void {
    if (!this.flight && !this.isStopped) this.enqueue(RANKS.soon);
  }

  /** A write has come to stand. The read under way tells of the time before it, so another must follow. */
  outdate(): void {
    const { flight } = this;
    this.passed.clear();
    if (!flight) return;
    flight.isOvertaken = true;
    flight.isOutdated = !flight.isPromised;
    this.readNow(noop);
  }

  /** Call the result when the write has been answered. A device may answer an earlier read later still. */
  writing(): () => void {
    const earlier = [...this.passed.flights, this.flight];
    return () => earlier.forEach((flight) => flight && (flight.isOvertaken = true));
  }

  /** The path has a value, which a read would only repeat. */
  heard(): void {
    this.heardAt = performance.now();
    // Nearly every value takes this way.
    if (this.isIdle) return;
    const { flight } = this;
    if (flight?.isPromised) return void (flight.isReported = true);
    if (this.sentAt !== undefined) this.path.roundTrip.readAnswered(this.sentAt);
    this.succeed();
  }

  stop(): void {
    this.isStopped = true;
    this.passed.clear();
    this.land(false);
    for (const then of this.waiters.splice(0)) then(false);
  }

  start(done: () => void): void {
    const { path } = this;
    const sentAt = performance.now();
    this.rank = undefined;
    const flight: Flight = (this.flight = {
      waiters: this.waiters.splice(0),
      sentAt,
      done: () => void setTimeout(done, sentAt + MIN_READ_TIME - performance.now()),
      isPromised: true,
    });
    const failed = (error: unknown): void => {
      if (this.flight === flight || (this.flight && this.passed.flights.includes(flight)))
        this.failed(error);
    };
    this.silentSince ??= sentAt;
    try {
      let answer: unknown;
      flight.withdraw = path.requests.note(() => (answer = path.read()));
      if (!hasMethod(answer, 'then')) return this.answered(flight, answer);
      Promise.resolve(answer).then((value) => this.resolved(flight, value), failed);
      if (this.flight !== flight) return;
      this.after(this.patience, () => this.late(flight));
      flight.leave = path.observers.queued?.();
    } catch (error) {
      failed(error);
    }
  }

  /** How long a read keeps its place with no answer, in ms. */
  private get patience(): number {
    return Math.min(this.path.roundTrip.readTimeout, this.path.timeout / 4);
  }

  private resolved(flight: Flight, value: unknown): void {
    if (flight !== this.flight) return this.resolvedLate(flight, value);
    if (value !== undefined) this.path.roundTrip.answered(flight.sentAt);
    this.passed.clear();
    this.passed.resetShifts();
    this.answered(flight, value);
  }

  private resolvedLate(flight: Flight, value: unknown): void {
    const { passed, flight: current } = this;
    if (value === undefined || !passed.takeAnswer(flight)) return;
    this.heardAt = performance.now();
    this.silentSince = undefined;
    this.path.found(value);
    const goOn = (): void => {
      if (current?.isPromised) passed.add(current);
      this.succeed();
    };
    if (current !== this.flight) return;
    if (!current || passed.areShifted) return goOn();
    // If the link has only turned slow, the current read takes about as long as this one did.
    const now = performance.now();
    this.after(current.sentAt + 1.25 * (now - flight.sentAt) - now, () => {
      passed.countShift(current);
      goOn();
    });
  }

  /** A promised read gives up its place, and the next poll does not wait for it. */
  private late(flight: Flight): void {
    const { path } = this;
    const now = performance.now();
    const [poll, isPolled] = [
      flight.sentAt + (path.poll() ?? Infinity),
      this.passed.flights.length > 0,
    ];
    const end = (isPolled ? (this.silentSince ?? now) : flight.sentAt) + path.timeout;
    this.passed.resetShifts();
    path.missed();
    flight.done();
    if (Math.max(poll, now) >= end) {
      return this.after(end - now, () => this.failed(new NoAnswer(path.timeout)));
    }
    this.after(poll - now, () => {
      this.passed.add(flight);
      this.pass();
      this.enqueue(this.waiters.length > 0 ? RANKS.now : RANKS.soon);
    });
  }

  /** Leaves the read under way behind. Its waiters wait for the next. */
  private pass(): void {
    this.waiters.unshift(...(this.flight?.waiters.splice(0) ?? []));
    this.land(false);
  }

  private answered(flight: Flight, value: unknown): void {
    if (this.flight !== flight) return;
    flight.isPromised = false;
    if (value === undefined && !flight.isReported) {
      this.sentAt = performance.now();
      return this.after(this.patience, () => this.missed());
    }
    this.heardAt = performance.now();
    if (value !== undefined && flight.isOvertaken) this.readNow(noop);
    else if (value !== undefined) this.path.found(value);
    this.succeed();
  }

  /** Packets get lost, so this is a failure only when it goes on. */
  private missed(): void {
    const silence = performance.now() - (this.silentSince ?? 0);
    // Time alone would not do, since a read may have spent it in the queue.
    const isHopeless = this.failures + 1 >= MAX_MISSES && silence >= this.path.timeout;
    this.path.missed();
    this.failed(
      isHopeless
        ? new Error('The device does not answer for this path. Check its spelling.')
        : undefined,
    );
  }

  private failed(error: unknown): void {
    if (error !== undefined) this.path.fail(error);
    this.passed.clear();
    this.land(false);
    if (this.isStopped) return;
    if (this.waiters.length > 0) return this.enqueue(RANKS.now);
    this.after(backoff(++this.failures, RETRY, this.path.timeout / 2), () =>
      this.path.retries.add(this.retry, Number(this.hasAnswered), this.requesters),
    );
  }

  private succeed(): void {
    this.failures = 0;
    this.hasAnswered = true;
    this.sentAt = this.silentSince = undefined;
    this.land(true);
    if (this.isStopped) return;
    if (this.waiters.length > 0) return this.enqueue(RANKS.now);
    this.isIdle = true;
    this.pollWhenDue();
  }

  private pollWhenDue(): void {
    const due = this.heardAt + (this.path.poll() ?? Infinity) - performance.now();
    if (due <= 0) this.enqueue(RANKS.soon);
    else if (due < Infinity) this.after(due, () => this.pollWhenDue());
  }

  private enqueue(rank: number): void {
    this.rank = Math.max(rank, this.rank ?? rank);
    this.isIdle = false;
    clearTimeout(this.timer);
    this.path.retries.remove(this.retry);
    this.path.queue.add(this, rank, this.requesters);
  }

  private land(isAnswered: boolean): void {
    const { flight } = this;
    this.flight = this.rank = undefined;
    clearTimeout(this.timer);
    this.path.queue.remove(this);
    this.path.retries.remove(this.retry);
    this.endRetry?.();
    flight?.leave?.();
    flight?.done();
    for (const then of flight?.waiters ?? []) then(isAnswered);
  }

  private after(delay: number, work: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(work, delay);
  }
}
