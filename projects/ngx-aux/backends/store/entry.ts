import { ɵLedger as Ledger, ɵFollower as Follower } from 'ngx-aux';
import { Backend } from '../backend';
import { Address, spell } from './address';
import { Debouncer } from './debouncer';
import { Environment } from './environment';
import { Feed } from './feed';
import { Hooks } from './hooks';
import { Poller } from './poller';
import { Registration, Registry, Route } from './registry';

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

/** The cache's record of one address: its ledger, its feed, and who is using them. */
export class Entry {
  readonly ledger: Ledger<Listener>;
  readonly feed: Feed;
  /** Stands in for a missing value in onGet's methods, while there are listeners. */
  first: unknown;
  /** The entry's `BackendValue`, once someone has asked for it. */
  face?: object;
  /** The updates that wait for a first value. */
  updates?: WaitingUpdates;
  /** The open writes are parts of a value that was not known when they were made. */
  expectsPart = false;
  /** The backend that the open writes went to. */
  writtenTo?: Registration;

  private polls?: Poller;
  private uses = 0;
  private releaseLedger?: () => void;

  constructor(
    readonly address: Address,
    readonly owner: EntryOwner,
  ) {
    this.ledger = new Ledger(this, owner.environment.journal);
    this.feed = new Feed(this);
  }

  get addressText(): string {
    return spell(this.address);
  }

  /** Names the address in a message. */
  get label(): string {
    return `"${this.addressText}"`;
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
  get terms(): ReturnType<Ledger['termsForCode']> {
    const { confirm, settle } = this.backend ?? {};
    return this.ledger.termsForCode({ confirm }, this.owner.environment.config, { settle });
  }

  /** What `get` gives in place of a missing value. */
  get standIn(): unknown {
    if (this.first !== undefined) return this.first;
    return this.listeners.find(({ standIn }) => standIn !== undefined)?.standIn;
  }

  get route(): Route | undefined {
    return this.feed.source ?? this.owner.registry.route(this.address);
  }

  get backend(): Backend | undefined {
    return this.route?.registration.backend;
  }

  get poller(): Poller {
    return (this.polls ??= new Poller(this));
  }

  get isPolled(): boolean {
    return this.backend?.polling !== undefined;
  }

  /** The value, from the backend itself where no subscription keeps the cached one current. */
  read(): unknown {
    if (this.feed.source && this.hasListeners) return this.value;
    const { route, backend } = this;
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
    const { ledger, feed } = this;
    const { environment } = this.owner;
    return environment.outside(() => {
      const isFirst = !this.hasListeners;
      if (listener.interval !== undefined) this.poller.askFor(listener.interval);
      ledger.follow(listener);
      if (isFirst && feed.source) this.poller.begin();
      const release = this.use();
      this.polls?.listenersChanged();
      feed.listenersChanged();
      if (isFirst) feed.announce();
      feed.tellError();
      return () => environment.outside(() => this.removeListener(listener, release));
    });
  }

  observe(): void {
    if (this.feed.source) return;
    const { route, isPolled, hasListeners: isWanted } = this;
    if (!route && isWanted) this.owner.registry.expect(this.address, () => this.hasListeners);
    // A polled path is observed for as long as it is cached, so that writes reach its value.
    if (!route || (!isWanted && !isPolled)) return;
    this.feed.open(route);
    if (isPolled && isWanted) this.poller.begin();
    else this.polls?.schedule();
  }

  restore({ value, at }: Restored): void {
    const { isPolled, feed } = this;
    // What a device is reporting now is truer than any snapshot.
    if (!isPolled && feed.isCurrent) return;
    this.poller.restored(at);
    feed.receive(value);
    if (isPolled) return;
    feed.markOutdated();
    feed.announce();
  }

  /** Follows a backend's coming, going or change of status. */
  backendChanged(registration: Registration): void {
    const { feed, writtenTo } = this;
    const { source } = feed;
    if (registration.name === this.address.backend) feed.silence?.restart();
    const current = (source ?? writtenTo) && this.owner.registry.route(this.address)?.registration;
    if (writtenTo && writtenTo !== current) {
      this.writtenTo = undefined;
      this.ledger.dropWrites();
    }
    if (source && source.registration !== current) {
      // A widget goes on showing the old backend's value.
      const isShown = this.hasListeners && (this.value !== undefined || feed.isStale);
      this.clear();
      if (isShown) feed.markOutdated();
    } else if (source) {
      if (source.registration !== registration) return;
      feed.linkChanged(registration);
    }
    if (this.hasListeners) this.observe();
    feed.announce();
  }

  /** Lets go of the backend, and of all that it reported. */
  clear(): void {
    this.polls?.reset();
    this.feed.close();
  }

  // As the ledger's keeper:

  get isObserved(): boolean {
    return this.isPolled ? this.feed.source !== undefined : this.hasListeners;
  }

  get isStale(): boolean {
    return this.feed.isStale;
  }

  get took(): Ledger['took'] {
    const { route, backend } = this;
    if (!route || !backend?.took) return undefined;
    return (written, reported) => {
      let took: boolean | undefined;
      const ask = (): unknown => (took = backend.took?.(route.path, written, reported));
      this.owner.environment.guard(this.label, ask);
      return took;
    };
  }

  assumed(): void {
    if (!this.isPolled) this.feed.noteUnreportedWrite();
    this.feed.markCurrent();
  }

  readAgain(): void {
    if (!this.isPolled) this.feed.askAgain();
  }

  /** An address with open writes stays in the cache, whoever has left it. */
  pendingChanged(): void {
    this.releaseLedger?.();
    this.releaseLedger = this.ledger.isPending ? this.retain() : undefined;
    this.feed.rereadIfDue();
  }

  private removeListener(listener: Listener, release: () => void): void {
    if (!this.ledger.unfollow(listener)) return;
    const isLast = !this.hasListeners;
    if (listener.interval !== undefined) this.poller.askFor(listener.interval, -1);
    if (isLast) {
      this.first = undefined;
      this.polls?.rest();
      if (!this.feed.source?.registration.backend.polling) this.clear();
    }
    this.polls?.listenersChanged();
    this.feed.listenersChanged();
    if (isLast) this.feed.announce();
    release();
  }

  private retain(): () => void {
    if (this.uses++ === 0) this.owner.setInUse(this, true);
    return () => {
      if (--this.uses === 0) this.owner.setInUse(this, false);
    };
  }
}
