import {
  ɵFollower as Follower,
  ɵLedger as Ledger,
  ɵWrite as Write,
  ɵtermsFrom as termsFrom,
} from 'ngx-aux';
import { Subject, Subscription } from 'rxjs';
import { Backend } from '../backend';
import { Address, spell } from './address';
import { Debouncer } from './debouncer';
import { Environment } from './environment';
import { Hooks } from './hooks';
import { Poller } from './poller';
import { Registration, Registry, Route } from './registry';
import { Rereading } from './rereading';
import { Silence } from './silence';
import { ValueStatus } from './value-status';

/** What all entries of a store share. */
export interface EntryOwner {
  readonly environment: Environment;
  readonly registry: Registry;
  readonly hooks: Hooks;
  readonly debouncer: Debouncer;
  /** Told when an entry's first use begins, and when its last ends. */
  setInUse(entry: Entry, isInUse: boolean): void;
}

/** A follower of an address. The `undefined` that it may receive says that the value is gone. */
export interface Listener extends Follower {
  /** It listens for the sake of a write, whose caller hears if the path cannot be read. */
  readonly isForWrite?: boolean;
  /** How often it wants the value polled, in ms. */
  readonly interval?: number;
  /** What it shows while there is no value. */
  readonly standIn?: unknown;
}

/** Updates to an address that has no value yet. */
export interface WaitingUpdates {
  add(apply: () => Promise<unknown>): Promise<unknown>;
  /** A newer value replaces them, as it replaces a debounced write. They settle with its answer. */
  replace(answer: Promise<unknown>): void;
}

/** A value from a snapshot, and when it was restored. */
export interface Restored {
  readonly value: unknown;
  readonly at: number;
}

/** An entry's subscription at a backend. */
interface Source extends Route {
  readonly observation: Subscription;
  /** The backend says that this path's device is away. */
  isStale?: boolean;
}

/** The cache's record of one address: its ledger, its status, and its one backend subscription. */
export class Entry {
  readonly ledger = new Ledger<Listener>(this);
  /** Stands in for a missing value in onGet's methods, while there are listeners. */
  first: unknown;
  error: unknown;
  /** The entry's `BackendValue`, once someone has asked for it. */
  face?: object;
  /** Emits when the status may have changed. Made by whoever first wants to know. */
  statusChanges?: Subject<void>;
  /** The updates that wait for a first value. */
  updates?: WaitingUpdates;
  /** The open writes are parts of a value that was not known when they were made. */
  expectsPart = false;
  /** The backend that the open writes went to. */
  writtenTo?: Registration;
  /** From when a control waits for a first report, until one comes. */
  silence?: Silence;

  /** `outdated` is a reading that nothing vouches for any more. */
  private reading: 'none' | 'empty' | 'current' | 'outdated' = 'none';
  private source?: Source;
  private polls?: Poller;
  /** How many listeners ask for each interval. Made when one names any. */
  private intervals?: Map<number | undefined, number>;
  private uses = 0;
  private isErrorTold = false;
  private rereading?: Rereading;
  private releaseLedger?: () => void;

  constructor(
    readonly address: Address,
    readonly owner: EntryOwner,
  ) {}

  /** Names the address in a message. */
  get label(): string {
    return `"${spell(this.address)}"`;
  }

  /** What the backend last reported. `undefined` is no value. */
  get value(): unknown {
    return this.ledger.reported;
  }

  get listeners(): readonly Listener[] {
    return this.ledger.followers.all;
  }

  get hasListeners(): boolean {
    return this.ledger.followers.size > 0;
  }

  /** The terms of a write from code. */
  get terms(): Write['terms'] {
    const { confirm, settle } = this.backend ?? {};
    const usual = termsFrom({ confirm }, this.owner.environment.config, { settle });
    return this.ledger.termsForCode(usual);
  }

  /** What `get` gives in place of a missing value. */
  get standIn(): unknown {
    if (this.first !== undefined) return this.first;
    return this.listeners.find(({ standIn }) => standIn !== undefined)?.standIn;
  }

  get isObserved(): boolean {
    return this.isPolled ? this.source !== undefined : this.hasListeners;
  }

  get isPolled(): boolean {
    return this.backend?.polling !== undefined;
  }

  get route(): Route | undefined {
    return this.source ?? this.owner.registry.route(this.address);
  }

  get backend(): Backend | undefined {
    return this.route?.registration.backend;
  }

  get poller(): Poller {
    return (this.polls ??= new Poller(this));
  }

  get isStale(): boolean {
    const { source } = this;
    if (this.reading === 'outdated') return true;
    return source !== undefined && (source.isStale || source.registration.status === 'offline');
  }

  get couldReport(): boolean {
    return this.hasListeners && this.source?.registration.status === 'online' && !this.isStale;
  }

  get status(): ValueStatus {
    if (!this.hasListeners) return 'idle';
    if (this.error !== undefined) return 'error';
    if (this.isStale) return 'stale';
    return this.reading === 'current' ? 'live' : this.reading === 'empty' ? 'empty' : 'waiting';
  }

  /** The value, from the backend itself where no subscription keeps the cached one current. */
  read(): unknown {
    if (this.source && this.hasListeners) return this.value;
    const { route } = this;
    const backend = route?.registration.backend;
    if (!route || !backend?.get) return this.value;
    // In use for a moment, so that a backend hears when the address is dropped again.
    const release = this.use();
    try {
      return backend.get(route.path);
    } finally {
      release();
    }
  }

  /** Keeps the entry in the cache until the returned function is called. */
  use(): () => void {
    const release = this.retain();
    this.observe();
    return release;
  }

  /** Adds a listener for later reports. Returns the function that removes it. */
  listen(listener: Listener): () => void {
    const { environment } = this.owner;
    return environment.outside(() => {
      const wasCached = this.source !== undefined && !this.hasListeners;
      this.ledger.follow(listener);
      const tellOfComing = this.countListener(listener, 1);
      if (wasCached) this.poller.begin();
      const release = this.use();
      tellOfComing();
      this.tellError();
      return () =>
        environment.outside(() => {
          if (!this.ledger.unfollow(listener)) return;
          const tellOfGoing = this.countListener(listener, -1);
          if (!this.hasListeners) this.rest();
          tellOfGoing();
          release();
        });
    });
  }

  /** The path that every value takes, so it does as little as it can. */
  receive(value: unknown, isUnasked = false): void {
    const { ledger } = this;
    const report = ledger.reports + 1;
    const { isRead } = this;
    this.silence = undefined;
    this.rereading?.hear(value, ledger.reported);
    ledger.report(value, !isRead && !isUnasked);
    // A listener may have caused a newer report, or left.
    if (report !== ledger.reports) return;
    this.markCurrent();
    this.readAgain();
  }

  /** As the ledger's keeper. */
  stood(): void {
    if (!this.isRead && !this.isPolled) (this.rereading ??= new Rereading()).cross();
    this.markCurrent();
  }

  doubt(): void {
    if (!this.isPolled && this.source) (this.rereading ??= new Rereading()).doubt();
  }

  /** An address with open writes stays in the cache, whoever has left it. */
  pendingChanged(): void {
    this.releaseLedger?.();
    this.releaseLedger = this.ledger.isPending ? this.retain() : undefined;
    this.readAgain();
  }

  /** Takes the cached value for the backend's current one. */
  markCurrent(): void {
    const reading = this.value === undefined ? 'empty' : 'current';
    if (this.reading === reading && this.error === undefined) return;
    this.reading = reading;
    this.error = undefined;
    this.statusChanged();
  }

  /** Reports the first failure of a run. The last value stays. */
  fail(error: unknown): void {
    if (this.error === undefined) this.isErrorTold = false;
    this.error = error ?? new Error('The backend gave no reason.');
    if (this.value !== undefined) this.reading = 'outdated';
    this.statusChanged();
    this.tellError();
  }

  restore({ value, at }: Restored): void {
    const { isPolled } = this;
    // What a device is reporting now is truer than any snapshot.
    if (!isPolled && this.reading === 'current') return;
    this.poller.restored(at);
    this.receive(value);
    if (isPolled) return;
    this.reading = 'outdated';
    this.statusChanged();
  }

  /** Follows a backend's coming, going or change of status. */
  backendChanged(registration: Registration): void {
    const { source, writtenTo } = this;
    if (registration.name === this.address.backend) this.silence?.restart();
    const current = (source ?? writtenTo) && this.owner.registry.route(this.address)?.registration;
    if (writtenTo && writtenTo !== current) {
      this.writtenTo = undefined;
      this.ledger.dropWrites();
    }
    if (source && source.registration !== current) {
      // A widget goes on showing the old backend's value.
      const isShown = this.hasListeners && (this.value !== undefined || this.isStale);
      this.clear();
      if (isShown) this.reading = 'outdated';
    } else if (source) {
      if (source.registration !== registration) return;
      if (registration.status !== 'online' && this.value !== undefined) this.reading = 'outdated';
    }
    if (this.hasListeners) this.observe();
    this.statusChanged();
  }

  /** Lets go of the backend, and of all that it reported. */
  clear(): void {
    const { source } = this;
    this.source = this.error = undefined;
    this.reading = 'none';
    this.rereading = undefined;
    this.polls?.reset();
    this.ledger.forget();
    if (source) this.owner.environment.guard(this.label, () => source.observation.unsubscribe());
  }

  private get isRead(): boolean {
    if (this.rereading?.isUnderWay) return false;
    return this.reading === 'current' || this.reading === 'empty';
  }

  private retain(): () => void {
    if (this.uses++ === 0) this.owner.setInUse(this, true);
    return () => {
      if (--this.uses === 0) this.owner.setInUse(this, false);
    };
  }

  private readAgain(): void {
    if (!this.rereading || this.ledger.isPending || !this.rereading.begin()) return;
    const { source } = this;
    this.source = undefined;
    this.owner.environment.guard(this.label, () => source?.observation.unsubscribe());
    this.observe();
  }

  private observe(): void {
    if (this.source) return;
    const { route } = this;
    const isWanted = this.hasListeners;
    if (!route) {
      if (isWanted) this.owner.registry.expect(this.address, () => this.hasListeners);
      return;
    }
    const { registration, path } = route;
    const { polling } = registration.backend;
    // A polled path is observed for as long as it is cached, so that writes reach its value.
    if (!isWanted && !polling) return;
    const observation = new Subscription();
    const source: Source = (this.source = { registration, path, observation });
    if (polling && this.value !== undefined) this.markCurrent();
    try {
      const teardown = registration.backend.observe(path, {
        next: (value) => void (this.source === source && this.receive(value)),
        changed: (value) => void (this.source === source && this.receive(value, true)),
        setStale: (isStale) => {
          source.isStale = isStale;
          if (this.source === source) this.statusChanged();
        },
        error: (error) => void (this.source === source && this.fail(error)),
      });
      observation.add(teardown);
    } catch (error) {
      this.fail(error);
    }
    if (polling && isWanted) this.poller.begin();
    else this.polls?.schedule();
  }

  private rest(): void {
    this.first = undefined;
    this.polls?.rest();
    if (!this.source?.registration.backend.polling) this.clear();
  }

  /**
   * Call as soon as a listener has come or gone, and what it returns once the rest is done. Most of
   * them change nothing, and must not cost a visit to all the others.
   */
  private countListener({ interval }: Listener, change: 1 | -1): () => void {
    const { size } = this.ledger.followers;
    if (interval !== undefined) this.intervals ??= new Map([[undefined, size - change]]);
    const alike = this.intervals ? (this.intervals.get(interval) ?? 0) + change : size;
    if (alike > 0) this.intervals?.set(interval, alike);
    else this.intervals?.delete(interval);
    const firstOrLast = change > 0 ? 1 : 0;
    return () => {
      if (alike === firstOrLast && (this.polls || interval)) this.poller.schedule();
      if (size === firstOrLast) this.statusChanged();
    };
  }

  private statusChanged(): void {
    this.silence?.count(this.couldReport);
    this.statusChanges?.next();
    this.ledger.announce();
  }

  private tellError(): void {
    const { error } = this;
    if (error === undefined || this.isErrorTold) return;
    const { listeners } = this;
    if (listeners.length > 0 && listeners.every(({ isForWrite }) => isForWrite)) return;
    this.isErrorTold = true;
    this.owner.environment.report(this.label, error);
  }
}
