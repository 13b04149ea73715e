import { Address } from './address';
import { Debouncer } from './debouncer';
import { Entry, EntryOwner, Restored } from './entry';
import { Environment } from './environment';
import { Hooks } from './hooks';
import { Registry } from './registry';
import { recordOf } from './write';

/** Past this many idle addresses, the older half is dropped. */
const MAX_IDLE = 1000;

/** The entries that are in use, and the ones that were used last. */
export class Cache implements EntryOwner {
  readonly debouncer = new Debouncer();
  /** Values from a snapshot that nobody has asked for yet, by URL. */
  readonly restored = new Map<string, Restored>();

  private readonly entries = new Map<string, Entry>();
  private readonly idle = new Set<Entry>();
  /** Entries that have been dropped, and whose `BackendValue` someone may still hold, and use again. */
  private readonly dropped = new Map<string, WeakRef<Entry>>();
  private readonly collected = new FinalizationRegistry<string>((url) => {
    if (!this.dropped.get(url)?.deref()) this.dropped.delete(url);
  });

  constructor(
    readonly environment: Environment,
    readonly registry: Registry,
    readonly hooks: Hooks,
  ) {
    registry.changes.subscribe((registration) => {
      for (const entry of this.all()) entry.backendChanged(registration);
    });
    environment.journal.addressLedgers = () =>
      [...new Set([...this.all(), ...[...this.dropped.values()].map((it) => it.deref())])].flatMap(
        (entry) => entry?.ledger ?? [],
      );
    registry.outdate = (registration, isAffected, isReassigned) =>
      environment.outside(() => {
        for (const { route, ledger, feed } of this.all()) {
          if (route?.registration !== registration || !isAffected(route.path)) continue;
          if (isReassigned) ledger.reassign();
          feed.awaitRenewal();
        }
      });
    registry.lastWriteTo = (name, path) => {
      const entry = this.entries.get(`${name}://${path}`) ?? this.entries.get(path);
      const write = entry?.ledger.lastOpen;
      return write && recordOf(entry, path, write);
    };
  }

  all(): Entry[] {
    return [...this.entries.values()];
  }

  entry(address: Address): Entry {
    const { url } = address;
    const cached = this.entries.get(url);
    if (cached) return cached;
    const entry = this.dropped.get(url)?.deref() ?? new Entry(address, this);
    this.setInUse(entry, false);
    return entry;
  }

  restore(address: Address, value: unknown): void {
    const restored = { value, at: performance.now() };
    const entry = this.entries.get(address.url);
    if (entry) entry.restore(restored);
    else this.restored.set(address.url, restored);
  }

  setInUse(entry: Entry, isInUse: boolean): void {
    if (!this.entries.has(entry.address.url)) this.admit(entry);
    if (isInUse) this.idle.delete(entry);
    else if (this.idle.add(entry).size > MAX_IDLE) this.environment.outside(() => this.sweep());
  }

  private admit(entry: Entry): void {
    const { url } = entry.address;
    this.entries.set(url, entry);
    const restored = this.restored.get(url);
    if (!restored) return;
    this.restored.delete(url);
    entry.restore(restored);
  }

  private sweep(): void {
    for (const entry of this.idle) {
      if (this.idle.size <= MAX_IDLE / 2) return;
      const { url } = entry.address;
      this.idle.delete(entry);
      this.entries.delete(url);
      entry.clear();
      if (!entry.face || this.dropped.get(url)?.deref() === entry) continue;
      this.dropped.set(url, new WeakRef(entry));
      this.collected.register(entry, url);
    }
  }
}
