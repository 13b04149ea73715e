import { Subject, Subscription } from 'rxjs';
import { Backend } from '../backend';
import { Address, spell } from './address';
import { Debouncer } from './debouncer';
import { Environment } from './environment';
import { Hooks } from './hooks';
import { Poller } from './poller';
import { Registration, Registry, Route } from './registry';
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

export interface Listener {
  /** Gets each report. `undefined` says that the value is gone. */
  report(value: unknown): void;
  /** Gets the changes that nobody is to be told of. */
  quietly?(value: unknown): void;
  /** How often it wants the value polled, in ms. */
  readonly interval?: number;
}

/** A value from a snapshot, and when it was restored. */
export interface Restored {
  readonly value: unknown;
  readonly at: number;
}

/** The cache's record of one address: its value, its listeners, and its one backend subscription. */
export class Entry {
  /** What the backend last reported. `undefined` is no value. */
  value: unknown;
  /** Stands in for a missing value in onGet's methods, while there are listeners. */
  first: unknown;
  error: unknown;
  /** Replaced rather than changed, so that listeners may come and go during a report. */
  listeners: readonly Listener[] = [];
  /** The entry's `BackendValue`, once someone has asked for it. */
  face?: object;
  /** Emits when the status may have changed. Made by whoever first wants to know. */
  statusChanges?: Subject<void>;

  /** `outdated` is a reading that nothing vouches for any more. */
  private reading: 'none' | 'empty' | 'current' | 'outdated' = 'none';
  private source?: Route & { readonly observation: Subscription };
  private polls?: Poller;
  private uses = 0;
  private reports = 0;
  private mutes = 0;
  private isUntold = false;

  constructor(
    readonly address: Address,
    readonly owner: EntryOwner,
  ) {}

  /** Names the address in a message. */
  get label(): string {
    return `"${spell(this.address)}"`;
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
    return this.reading === 'outdated' || this.source?.registration.status === 'offline';
  }

  get status(): ValueStatus {
    if (this.listeners.length === 0) return 'idle';
    if (this.error !== undefined) return 'error';
    if (this.isStale) return 'stale';
    return this.reading === 'current' ? 'live' : this.reading === 'empty' ? 'empty' : 'waiting';
  }

  /** The value, from the backend itself where no subscription keeps the cached one current. */
  read(): unknown {
    if (this.source && this.listeners.length > 0) return this.value;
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
    if (this.uses++ === 0) this.owner.setInUse(this, true);
    this.observe();
    return () => {
      if (--this.uses === 0) this.owner.setInUse(this, false);
    };
  }

  /** Adds a listener for later reports. Returns the function that removes it. */
  listen(listener: Listener): () => void {
    const { environment } = this.owner;
    return environment.outside(() => {
      const wasCached = this.source !== undefined && this.listeners.length === 0;
      this.listeners = [...this.listeners, listener];
      if (wasCached) this.poller.begin();
      const release = this.use();
      this.listenersChanged();
      return () =>
        environment.outside(() => {
          if (!this.listeners.includes(listener)) return;
          this.listeners = this.listeners.filter((other) => other !== listener);
          if (this.listeners.length === 0) this.rest();
          this.listenersChanged();
          release();
        });
    });
  }

  /** The path that every value takes, so it does as little as it can. */
  receive(value: unknown): void {
    this.value = value;
    const report = ++this.reports;
    if (this.mutes > 0) this.withhold();
    else this.tell();
    // A listener may have caused a newer report, or left.
    if (report === this.reports) this.markCurrent();
  }

  /** Takes the cached value for the backend's current one. */
  markCurrent(): void {
    const reading = this.value === undefined ? 'empty' : 'current';
    if (this.reading === reading && this.error === undefined) return;
    this.reading = reading;
    this.error = undefined;
    this.statusChanges?.next();
  }

  /** Reports the first failure of a run. The last value stays. */
  fail(error: unknown): void {
    const isFirst = this.error === undefined;
    this.error = error ?? new Error('The backend gave no reason.');
    if (this.value !== undefined) this.reading = 'outdated';
    this.statusChanges?.next();
    if (isFirst) this.owner.environment.report(this.label, this.error);
  }

  /** Keeps reports from the listeners. The returned function ends that, and may tell the last. */
  mute(): (tell: boolean) => void {
    this.mutes++;
    return (tell) => {
      if (--this.mutes > 0 || !this.isUntold) return;
      this.isUntold = false;
      this.reports++;
      if (tell) this.tell();
    };
  }

  restore({ value, at }: Restored): void {
    const isPolled = this.backend?.polling !== undefined;
    // What a device is reporting now is truer than any snapshot.
    if (!isPolled && this.reading === 'current') return;
    this.poller.restored(at);
    this.receive(value);
    if (isPolled) return;
    this.reading = 'outdated';
    this.statusChanges?.next();
  }

  /** Follows a backend's coming, going or change of status. */
  backendChanged(registration: Registration): void {
    const { source } = this;
    if (source && source.registration !== this.owner.registry.route(this.address)?.registration) {
      // A widget goes on showing the old backend's value.
      const isShown = this.listeners.length > 0 && (this.value !== undefined || this.isStale);
      this.clear();
      if (isShown) this.reading = 'outdated';
    } else if (source) {
      if (source.registration !== registration) return;
      if (registration.status !== 'online' && this.value !== undefined) this.reading = 'outdated';
    }
    if (this.listeners.length > 0) this.observe();
    this.statusChanges?.next();
  }

  /** Lets go of the backend, and of all that it reported. */
  clear(): void {
    const { source } = this;
    this.source = this.value = this.error = undefined;
    this.reading = 'none';
    this.reports++;
    this.polls?.reset();
    for (const listener of this.listeners) listener.quietly?.(undefined);
    if (source) this.owner.environment.guard(this.label, () => source.observation.unsubscribe());
  }

  private observe(): void {
    if (this.source) return;
    const { route } = this;
    const isWanted = this.listeners.length > 0;
    if (!route) {
      if (isWanted) this.owner.registry.expect(this.address, () => this.listeners.length > 0);
      return;
    }
    const { registration, path } = route;
    const { polling } = registration.backend;
    // A polled path is observed for as long as it is cached, so that writes reach its value.
    if (!isWanted && !polling) return;
    const observation = new Subscription();
    const source = (this.source = { registration, path, observation });
    if (polling && this.value !== undefined) this.markCurrent();
    try {
      const teardown = registration.backend.observe(path, {
        next: (value) => void (this.source === source && this.receive(value)),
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
    if (!this.source?.registration.backend.polling) this.clear();
  }

  private listenersChanged(): void {
    if (this.polls || this.listeners.at(-1)?.interval) this.poller.schedule();
    this.statusChanges?.next();
  }

  private tell(): void {
    const { value, reports } = this;
    for (const listener of this.listeners) {
      listener.report(value);
      // A listener has caused a newer report, which the others have already been given.
      if (reports !== this.reports) return;
    }
  }

  private withhold(): void {
    this.isUntold = true;
    for (const listener of this.listeners) listener.quietly?.(this.value);
  }
}
