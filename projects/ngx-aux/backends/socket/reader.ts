import { ɵhasMethod as hasMethod } from 'ngx-aux';
import { noop } from 'rxjs';
import { backoff } from '../shared/backoff';
import { NoAnswer } from '../shared/no-answer';
import { PacedWork, Pacer } from '../shared/pacer';
import { RoundTripEstimate } from './round-trip';

/** A read keeps its place for at least this long, in ms, which limits the rate on a fast link. */
const MIN_READ_TIME = 20;

/** The first wait before a read that has failed is tried again, in ms. */
const RETRY = 250;

/** Fewer reads in a row may well be lost, among thousands on a bad network. */
const MAX_MISSES = 7;

/** What a reader needs of its path. */
export interface ReadPath {
  readonly queue: Pacer;
  readonly roundTrip: RoundTripEstimate;
  readonly timeout: number;
  /** Gives the value or a promise of it, or nothing if it will be reported. */
  read(): unknown;
  /** Milliseconds without a report after which it is read again. */
  poll(): number | undefined;
  found(value: unknown): void;
  fail(error: unknown): void;
}

/** Is told when a read has ended, for better or worse. */
type Waiter = (isAnswered: boolean) => void;

interface Flight {
  readonly waiters: Waiter[];
  readonly done: () => void;
  /** Until the protocol's promise settles, a report may be older than the answer. */
  isPromised: boolean;
  isReported?: boolean;
  /** A later write has been answered, so a value that the read returns is old. */
  isOvertaken?: boolean;
  /** A later write has come to stand, so the report that answers the read is old. */
  isOutdated?: boolean;
}

/** Decides when one path is read: at first, after a write, after a failure, and when a poll is due. */
export class Reader implements PacedWork {
  private flight?: Flight;
  /** Those who need a read that starts after they asked. */
  private waiters: Waiter[] = [];
  private timer?: ReturnType<typeof setTimeout>;
  private heardAt = performance.now();
  /** When the last read was sent, while it has no answer. */
  private sentAt?: number;
  private silentSince?: number;
  private failures = 0;
  private isIdle = false;
  private isStopped = false;

  constructor(private readonly path: ReadPath) {}

  /** Whether a report now may be the answer to a read. */
  get isReading(): boolean {
    return this.flight !== undefined;
  }

  get isOutdated(): boolean {
    return this.flight?.isOutdated ?? false;
  }

  /** Reads first thing. */
  readNow(then?: Waiter): void {
    if (this.isStopped) return then?.(false);
    if (then) this.waiters.push(then);
    if (!this.flight) this.enqueue(true);
  }

  /** Reads when no more urgent read waits. */
  readSoon(): void {
    if (!this.flight && !this.isStopped) this.enqueue(false);
  }

  /** A write has come to stand. The read under way tells of the time before it, so another must follow. */
  outdate(): void {
    const { flight } = this;
    if (!flight) return;
    flight.isOvertaken = true;
    flight.isOutdated = !flight.isPromised;
    this.readNow(noop);
  }

  /** Call the result when the write has been answered. A device may answer an earlier read later still. */
  writing(): () => void {
    const { flight } = this;
    return () => void (flight && (flight.isOvertaken = true));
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
    this.land(false);
    for (const then of this.waiters.splice(0)) then(false);
  }

  start(done: () => void): void {
    const { path } = this;
    const earliest = performance.now() + MIN_READ_TIME;
    const flight: Flight = (this.flight = {
      waiters: this.waiters.splice(0),
      done: () => void setTimeout(done, earliest - performance.now()),
      isPromised: true,
    });
    const ifCurrent = (work: (outcome: unknown) => void) => (outcome?: unknown) =>
      void (this.flight === flight && work(outcome));
    const answered = ifCurrent((value) => this.answered(flight, value));
    const failed = ifCurrent((error) => this.failed(error));
    this.silentSince ??= performance.now();
    try {
      const answer = path.read();
      if (!hasMethod(answer, 'then')) return answered(answer);
      this.after(path.timeout, () => failed(new NoAnswer(path.timeout)));
      Promise.resolve(answer).then(answered, failed);
    } catch (error) {
      failed(error);
    }
  }

  private answered(flight: Flight, value: unknown): void {
    flight.isPromised = false;
    if (value === undefined && !flight.isReported) {
      this.sentAt = performance.now();
      return this.after(Math.min(this.path.roundTrip.readTimeout, this.path.timeout / 4), () =>
        this.missed(),
      );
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
    this.failed(
      isHopeless
        ? new Error('The device does not answer for this path. Check its spelling.')
        : undefined,
    );
  }

  private failed(error: unknown): void {
    if (error !== undefined) this.path.fail(error);
    this.land(false);
    if (this.isStopped) return;
    if (this.waiters.length > 0) return this.enqueue(true);
    this.after(backoff(++this.failures, RETRY, this.path.timeout / 2), () => this.enqueue(false));
  }

  private succeed(): void {
    this.failures = 0;
    this.sentAt = this.silentSince = undefined;
    this.land(true);
    if (this.isStopped) return;
    if (this.waiters.length > 0) return this.enqueue(true);
    this.isIdle = true;
    this.pollWhenDue();
  }

  private pollWhenDue(): void {
    const due = this.heardAt + (this.path.poll() ?? Infinity) - performance.now();
    if (due <= 0) this.enqueue(false);
    else if (due < Infinity) this.after(due, () => this.pollWhenDue());
  }

  private enqueue(isUrgent: boolean): void {
    this.isIdle = false;
    clearTimeout(this.timer);
    this.path.queue.add(this, isUrgent ? 1 : 0);
  }

  private land(isAnswered: boolean): void {
    const { flight } = this;
    this.flight = undefined;
    clearTimeout(this.timer);
    this.path.queue.remove(this);
    flight?.done();
    for (const then of flight?.waiters ?? []) then(isAnswered);
  }

  private after(delay: number, work: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(work, delay);
  }
}
