import { ɵLedger as Ledger } from 'ngx-aux';
import { Subject, Subscription, noop } from 'rxjs';
import { Environment } from './environment';
import { Holdups } from './holdups';
import { Registration, Route } from './registry';
import { Rereading } from './rereading';
import { Silence } from './silence';
import { ValueStatus } from './value-status';

/** What a feed needs of its entry. */
export interface Fed {
  readonly ledger: Ledger;
  readonly label: string;
  readonly owner: { readonly environment: Environment };
  readonly terms: { readonly settle: number };
  readonly hasListeners: boolean;
  readonly listeners: readonly { readonly isForWrite?: boolean }[];
  /** Opens the feed, if the address is wanted and has a backend. */
  observe(): void;
}

/** A subscription at a backend. */
interface Source extends Route {
  readonly observation: Subscription;
  /** The backend says that this path's device is away. */
  isStale?: boolean;
}

/** Brings a backend's reports of one address to its ledger, and knows how far they can be trusted. */
export class Feed {
  source?: Source;
  error: unknown;
  /** From when a control waits for a report, until one comes. */
  silence?: Silence;

  private readonly ledger: Ledger;
  /** `outdated` is a reading that nothing vouches for any more. */
  private reading: 'none' | 'empty' | 'current' | 'outdated' = 'none';
  private isReconnected = false;
  private isErrorTold = false;
  private rereading?: Rereading;
  private delays?: Holdups;
  private statusChanges?: Subject<void>;

  constructor(private readonly entry: Fed) {
    this.ledger = entry.ledger;
  }

  /** Emits when the status may have changed. */
  get changes(): Subject<void> {
    return (this.statusChanges ??= new Subject());
  }

  get holdups(): Holdups {
    return (this.delays ??= new Holdups(this.ledger, () => this.announce()));
  }

  /** Whether the backend has a read in hand that is yet to have its turn, or its answer. */
  get isHeldUp(): boolean {
    return !!this.delays?.isActive;
  }

  get status(): ValueStatus {
    if (!this.entry.hasListeners) return 'idle';
    if (this.error !== undefined) return 'error';
    if (this.isStale) return 'stale';
    return this.reading === 'current' ? 'live' : this.reading === 'empty' ? 'empty' : 'waiting';
  }

  get isCurrent(): boolean {
    return this.reading === 'current';
  }

  get isStale(): boolean {
    const { source } = this;
    if (this.reading === 'outdated') return true;
    return source !== undefined && (source.isStale || source.registration.status === 'offline');
  }

  /** Whether the link is back, and the report that will replace the old value is on its way. */
  get isRenewing(): boolean {
    return this.isReconnected && !this.source?.isStale && this.error === undefined;
  }

  get isUncertain(): boolean {
    return !!this.rereading?.isUncertain;
  }

  /** Whether a first report is due, or the first since an outage. */
  get isAwaited(): boolean {
    if (this.hasValue) return this.isRenewing;
    return this.status !== 'empty' && this.status !== 'error';
  }

  get couldReport(): boolean {
    const isOnline = this.entry.hasListeners && this.source?.registration.status === 'online';
    return isOnline && (!this.isStale || this.isRenewing);
  }

  open({ registration, path }: Route): void {
    const observation = new Subscription();
    const source: Source = (this.source = { registration, path, observation });
    if (registration.backend.polling && this.hasValue) this.markCurrent();
    try {
      const teardown = registration.backend.observe(path, {
        next: (value) => void (this.source === source && this.receive(value)),
        changed: (value) => void (this.source === source && this.receive(value, true)),
        setStale: (isStale) => {
          source.isStale = isStale;
          if (this.source === source) this.announce();
        },
        // Nobody waits for a poll.
        queued: (urge) =>
          this.source === source && this.isAwaited ? this.holdups.begin(urge) : noop,
        error: (error) => void (this.source === source && this.fail(error)),
      });
      observation.add(teardown);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Lets go of the backend, and of all that it reported. */
  close(): void {
    const end = this.detach();
    this.rereading?.stopWaiting();
    this.error = this.rereading = undefined;
    this.reading = 'none';
    this.isReconnected = false;
    this.ledger.forget();
    end();
  }

  /** @param isUnasked The value answers no subscription, though it may be the first. */
  receive(value: unknown, isUnasked = false): void {
    const { ledger } = this;
    const isUsual = this.reading === 'current' && !this.rereading && this.error === undefined;
    // Nearly every value takes this way.
    if (isUsual && value !== undefined) return ledger.report(value);

    const report = ledger.reportCount + 1;
    const { isRead, isUncertain } = this;
    this.silence = undefined;
    this.rereading?.hear(value, ledger.reported);
    ledger.report(value, !isRead && !isUnasked);
    // A listener may have caused a newer report, or left.
    if (report !== ledger.reportCount) return;
    this.markCurrent();
    this.rereadIfDue();
    if (isUncertain !== this.isUncertain) this.announce();
  }

  /** Takes the cached value for the backend's current one. */
  markCurrent(): void {
    const reading = this.hasValue ? 'current' : 'empty';
    if (this.reading === reading && this.error === undefined) return;
    this.reading = reading;
    this.error = undefined;
    this.isReconnected = false;
    this.announce();
  }

  markOutdated(): void {
    this.reading = 'outdated';
  }

  /** A change may have been missed, and the backend is about to report again. */
  awaitRenewal(): void {
    if (!this.source || !this.hasValue) return;
    this.markOutdated();
    this.linkChanged(this.source.registration);
    this.announce();
  }

  listenersChanged(): void {
    this.delays?.listenersChanged.next();
  }

  /** The status of the backend that it is subscribed at has changed. */
  linkChanged({ status, backend }: Registration): void {
    if (status !== 'online' && this.hasValue) this.markOutdated();
    // The next poll may be far off.
    this.isReconnected = status === 'online' && this.reading === 'outdated' && !backend.polling;
  }

  /** Reports the first failure of a run. The last value stays. */
  fail(error: unknown): void {
    if (this.error === undefined) this.isErrorTold = false;
    this.error = error ?? new Error('The backend gave no reason.');
    if (this.hasValue) this.markOutdated();
    this.announce();
    this.tellError();
  }

  tellError(): void {
    const { error, entry } = this;
    if (error === undefined || this.isErrorTold) return;
    const { listeners } = entry;
    if (listeners.length > 0 && listeners.every(({ isForWrite }) => isForWrite)) return;
    this.isErrorTold = true;
    entry.owner.environment.report(entry.label, error);
  }

  /** A write has become the value, and may have crossed a reading that is on its way. */
  noteUnreportedWrite(): void {
    if (!this.isRead) (this.rereading ??= new Rereading()).cross();
  }

  /** Has the address read again, once no write is open. */
  askAgain(): void {
    if (this.source) (this.rereading ??= new Rereading()).isDue = true;
  }

  rereadIfDue(): void {
    if (!this.rereading?.isDue || this.ledger.isPending) return;
    this.rereading.begin(this.entry.terms.settle, () => this.announce());
    this.detach()();
    this.entry.observe();
  }

  announce(): void {
    this.silence?.count(this.couldReport && !this.isHeldUp);
    this.statusChanges?.next();
    this.ledger.announce();
  }

  private get hasValue(): boolean {
    return this.ledger.reported !== undefined;
  }

  private get isRead(): boolean {
    if (this.rereading?.isUnderWay) return false;
    return this.reading === 'current' || this.reading === 'empty';
  }

  /** Stops hearing the source, and gives the function that unsubscribes from it. */
  private detach(): () => void {
    const { source, entry } = this;
    this.source = undefined;
    return () =>
      entry.owner.environment.guard(entry.label, () => source?.observation.unsubscribe());
  }
}
