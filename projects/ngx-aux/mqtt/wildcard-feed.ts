import { Pacer, Requesters } from 'ngx-aux/backends';
import { Feed, TopicListener } from './feed';
import { Broker } from './filter';
import { Lookup } from './lookup';

/** The retained state has all come when there has been none for this long, in ms. */
const LULL = 50;

/** A flood of this many messages may have filled the broker's queue, where others were then dropped. */
const OVERFLOW = 500;

/**
 * A subscription to many topics. Its retained state comes as one flood, of which a broker may drop
 * most, and some send none. So a topic that is still without state is subscribed to for a moment.
 */
export class WildcardFeed extends Feed {
  private readonly lookups = new Map<string, Lookup>();
  /** Who waits for each topic that is listened to. */
  private readonly waiters = new Map<string, Requesters>();
  private flood?: { size: number; resume(): void; timer?: ReturnType<typeof setTimeout> };

  /** @param lookupPacer Shared by all wildcards, since the broker may limit subscriptions. */
  constructor(
    name: string,
    private readonly broker: Broker,
    private readonly lookupPacer: Pacer,
    ended: () => void,
  ) {
    super(name, broker, ended);
  }

  override listen(topic: string, listener: TopicListener): () => void {
    const waiters = this.waiters.get(topic) ?? new Requesters();
    const stopWaiting = waiters.add(listener.requester);
    this.waiters.set(topic, waiters);
    const stop = super.listen(topic, listener);
    this.lookUp(topic);
    return () => {
      stop();
      stopWaiting();
      if (this.listeners.has(topic)) return;
      this.waiters.delete(topic);
      this.endLookup(topic);
    };
  }

  override receive(topic: string, payload: Uint8Array, isLive: boolean): void {
    super.receive(topic, payload, isLive);
    this.endLookup(topic);
    if (isLive || !this.flood) return;
    this.flood.size++;
    if (this.filter.state === 'subscribed') this.endFloodIn(LULL);
  }

  override doubt(): void {
    this.forget();
    this.lookUpAll();
  }

  override close(): void {
    super.close();
    clearTimeout(this.flood?.timer);
    for (const lookup of this.lookups.values()) lookup.close();
  }

  protected override asking(): void {
    this.endFloodIn(this.broker.deadline);
  }

  protected override subscribed(): void {
    this.endFloodIn(LULL);
    super.subscribed();
  }

  protected override failed(error: Error, isRefused: boolean): void {
    this.endFloodIn(0);
    super.failed(error, isRefused);
  }

  /** Until then no other subscription is made: its retained state might be dropped unnoticed. */
  private endFloodIn(delay: number): void {
    const flood = (this.flood ??= { size: 0, resume: this.broker.pacer.pause() });
    clearTimeout(flood.timer);
    flood.timer = setTimeout(() => {
      this.flood = undefined;
      if (flood.size >= OVERFLOW) this.broker.overflowed();
      else this.lookUpAll();
      flood.resume();
    }, delay);
  }

  private lookUpAll(): void {
    for (const topic of this.listeners.keys()) this.lookUp(topic);
  }

  private lookUp(topic: string): void {
    const isDue = this.filter.state === 'subscribed' && !this.flood && this.listeners.has(topic);
    if (!isDue || this.last.has(topic) || this.lookups.has(topic)) return;
    const waiters = this.waiters.get(topic) ?? {};
    const lookup = new Lookup(topic, this.broker, this.lookupPacer, waiters, {
      failed: (error) => this.listeners.get(topic)?.forEach((listener) => listener.failed(error)),
      ended: (wasCutShort) => {
        this.lookups.delete(topic);
        // A new listener may have come meanwhile.
        if (wasCutShort) this.lookUp(topic);
      },
    });
    this.lookups.set(topic, lookup);
    this.lookupPacer.add(lookup, 0, waiters);
  }

  private endLookup(topic: string): void {
    this.lookups.get(topic)?.stop();
  }
}
