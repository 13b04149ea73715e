import { ɵLedger as Ledger, ɵsameValue as sameValue } from 'ngx-aux';
import { BehaviorSubject, Subscription, defer, switchMap, timer } from 'rxjs';
import { Backend, FetchReason } from '../backend';
import { backoff } from '../shared/backoff';
import { deferred } from '../shared/deferred';
import { Address } from './address';
import { Environment } from './environment';
import { Feed } from './feed';
import { fetchValue } from './fetch-value';
import { Hooks } from './hooks';
import { Route } from './registry';

/** Failing polls slow down to this, unless they were slower to begin with, in ms. */
const MAX_BACKOFF = 60_000;

/** While only a report can close a write, polls come at least this often, in ms. */
const EAGER_INTERVAL = 500;

/** What a poller needs of its entry. */
export interface Polled {
  readonly address: Address;
  readonly owner: { readonly environment: Environment; readonly hooks: Hooks };
  readonly route: Route | undefined;
  readonly backend: Backend | undefined;
  readonly hasListeners: boolean;
  readonly ledger: Ledger;
  readonly feed: Feed;
  readonly value: unknown;
  use(): () => void;
}

interface Outcome {
  readonly promise: Promise<boolean>;
  resolve(isChanged: boolean): void;
}

/** Decides when one address is fetched, and sees to it that no fetch overtakes a write. */
export class Poller {
  /** The cached value may not be what the last write has left. */
  isUncertain = false;

  private fetchedAt = -Infinity;
  /** What the next poll is timed from: the last fetch, write or restored value. */
  private since = performance.now();
  private failures = 0;
  /** How long the last failure asked us to wait. */
  private retryAfter?: number;
  private isRestored = false;
  private openWrites = 0;
  /** One of the open writes has ended, and only a read can tell with what outcome. */
  private isInDoubt = false;
  /** How many listeners ask for each interval. The others take the backend's. */
  private readonly intervals = new Map<number, number>();
  /** The least interval that listeners asked for when the next poll was timed. */
  private wanted = Infinity;
  private next?: Subscription;
  private flight?: Subscription;
  private reasons?: BehaviorSubject<FetchReason>;
  /** The answer for those who asked, while a fetch is under way or waits for a write. */
  private outcome?: Outcome;

  constructor(private readonly entry: Polled) {}

  /** The address has got its first subscriber. */
  begin(): void {
    if (!this.isRestored) void this.refresh(false, 'first');
    this.isRestored = false;
    this.schedule();
  }

  /** The address has lost its last subscriber. */
  rest(): void {
    if (this.reasons?.value !== 'refresh') this.reasons?.next('idle');
  }

  /** Counts a listener that names an interval as it comes, and with -1 as it goes. */
  askFor(interval: number, change = 1): void {
    const count = (this.intervals.get(interval) ?? 0) + change;
    if (count > 0) this.intervals.set(interval, count);
    else this.intervals.delete(interval);
  }

  /** Most comings and goings change nothing. */
  listenersChanged(): void {
    if (this.leastInterval !== this.wanted || !this.entry.hasListeners) this.schedule();
  }

  /** A snapshot has brought the value, which spares the first fetch. */
  restored(at: number): void {
    this.abandon();
    this.isRestored = !this.entry.hasListeners || !this.entry.backend;
    this.since = at;
    this.schedule();
  }

  /** Resolves with whether the value changed. A failure is the entry's to report. */
  refresh(force: boolean, reason: FetchReason = 'refresh'): Promise<boolean> {
    const { backend } = this.entry;
    if (!backend?.fetch && !backend?.get) return Promise.resolve(false);
    const isRecent = performance.now() - this.fetchedAt < (backend.polling?.threshold ?? -Infinity);
    if (!force && (this.outcome || (isRecent && !this.isUncertain))) {
      if (this.reasons?.value !== 'refresh') this.reasons?.next(reason);
      return this.outcome?.promise ?? Promise.resolve(false);
    }
    const { promise } = (this.outcome ??= this.expectOutcome());
    if (this.openWrites === 0) this.fetch(reason);
    return promise;
  }

  /** A write has begun. When it has ended, tell the returned function what is known of its outcome. */
  writing(postpone: boolean): (outcome: 'known' | 'awaited' | 'unknown') => void {
    this.openWrites++;
    // Whatever is on its way was read before the write.
    const wasFetching = this.flight !== undefined;
    if (wasFetching) this.abandon();
    if (postpone) this.next?.unsubscribe();
    return (outcome) => {
      if (postpone) this.since = performance.now();
      this.isUncertain = outcome !== 'known';
      this.isInDoubt ||= outcome === 'unknown' && (wasFetching || this.entry.hasListeners);
      if (--this.openWrites > 0) return;
      const { isInDoubt } = this;
      this.isInDoubt = false;
      if (this.outcome || (isInDoubt && this.entry.backend?.polling)) void this.refresh(true);
      else this.schedule();
    };
  }

  /** Times the next poll, by the smallest interval that a listener asks for. */
  schedule(): void {
    const { hasListeners, backend, owner } = this.entry;
    this.next?.unsubscribe();
    this.wanted = this.leastInterval;
    if (!owner.environment.isBrowser || !backend || this.outcome) return;
    const isEager = backend.polling && hasListeners && this.awaitsReport;
    const interval = Math.min(this.wanted, isEager ? EAGER_INTERVAL : Infinity);
    if (interval === Infinity) return;
    this.next = timer(Math.max(0, this.since + this.delayFor(interval) - performance.now()))
      .pipe(switchMap(() => owner.environment.whenVisible()))
      .subscribe(() => void this.refresh(true, isEager ? 'refresh' : 'poll'));
  }

  reset(): void {
    this.abandon();
    this.next?.unsubscribe();
    this.fetchedAt = -Infinity;
    this.failures = 0;
    this.isRestored = this.isUncertain = false;
  }

  private get leastInterval(): number {
    const { intervals, entry } = this;
    const named = [...intervals.values()].reduce((sum, count) => sum + count, 0);
    const usual =
      entry.ledger.followers.size > named ? entry.backend?.polling?.interval : undefined;
    return Math.min(usual ?? Infinity, ...intervals.keys());
  }

  /** Whether only a report will close the last write in time. */
  private get awaitsReport(): boolean {
    return this.entry.ledger.lastOpen?.terms.confirm === 'report';
  }

  private delayFor(interval: number): number {
    const { failures, retryAfter } = this;
    if (failures === 0) return interval;
    if (retryAfter === undefined)
      return Math.max(interval, backoff(failures, 4 * interval, MAX_BACKOFF));
    // Sooner than the interval, unless it is put off again and again.
    return Math.max(retryAfter, backoff(failures, EAGER_INTERVAL, interval));
  }

  private expectOutcome(): Outcome {
    const { promise, resolve } = deferred<boolean>();
    const release = this.entry.use();
    this.entry.owner.environment.delayRendering(promise);
    return {
      promise,
      resolve(isChanged) {
        release();
        resolve(isChanged);
      },
    };
  }

  private fetch(reason: FetchReason): void {
    const { entry } = this;
    this.flight?.unsubscribe();
    this.next?.unsubscribe();
    const aborter = new AbortController();
    const flight = (this.flight = new Subscription(() => aborter.abort()));
    const reasons = (this.reasons = new BehaviorSubject(reason));
    let fetched: [unknown] | undefined;
    const land = (failures: number, apply: () => boolean): void => {
      // A hook may have written to the address meanwhile.
      if (flight.closed) return;
      const { outcome } = this;
      this.flight = this.outcome = this.reasons = undefined;
      this.isUncertain &&= failures > 0 || this.awaitsReport;
      this.failures = failures;
      this.since = this.fetchedAt = performance.now();
      outcome?.resolve(apply());
      this.schedule();
    };
    flight.add(
      defer(() =>
        fetchValue(entry, entry.owner.hooks, entry.route!, aborter.signal, reasons),
      ).subscribe({
        next: (value) => (fetched = [value]),
        complete: () => land(0, () => fetched !== undefined && this.accept(...fetched)),
        error: (error: unknown) =>
          land(this.failures + 1, () => {
            this.retryAfter = retryAfterOf(error);
            entry.feed.fail(error);
            return false;
          }),
      }),
    );
  }

  private accept(value: unknown): boolean {
    const isChanged = !sameValue(value, this.entry.value);
    if (isChanged) this.entry.feed.receive(value);
    else this.entry.feed.markCurrent();
    return isChanged;
  }

  private abandon(): void {
    this.flight?.unsubscribe();
    this.outcome?.resolve(false);
    this.flight = this.outcome = this.reasons = undefined;
  }
}

function retryAfterOf(error: unknown): number | undefined {
  const { retryAfter } = Object(error) as { retryAfter?: unknown };
  return typeof retryAfter === 'number' && retryAfter >= 0 ? retryAfter : undefined;
}
