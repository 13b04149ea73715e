import { Requester, Requesters } from 'ngx-aux/backends';
import { Broker, Filter } from './filter';

/** How much of the topics that nobody listens to is kept under one wildcard, in bytes. */
const MAX_KEPT = 16 * 2 ** 20;

/** What a kept topic is taken to cost besides its name and payload. */
const OVERHEAD = 100;

/** A message was published just now, is the broker's retained state, or came live before its listener. */
export type Origin = 'live' | 'retained' | 'kept';

interface Kept {
  readonly payload: Uint8Array;
  readonly origin: Origin;
}

export interface TopicListener {
  /** A write waits for the subscription. */
  readonly isUrgent?: boolean;
  /** Who waits, if the subscription has to take its turn. */
  readonly requester: Requester;
  /** The broker has confirmed the subscription. */
  ready?(): void;
  message?(payload: Uint8Array, origin: Origin): void;
  failed(error: Error): void;
}

/** The messages that one subscription brings, and who listens to each topic. */
export class Feed {
  protected readonly listeners = new Map<string, Set<TopicListener>>();
  protected readonly filter: Filter;
  /** The broker sends retained state once only, so later listeners get this. */
  protected readonly last = new Map<string, Kept>();

  private readonly requesters = new Requesters();
  private keptBytes = 0;
  private failure?: Error;

  constructor(name: string, broker: Broker, ended: () => void) {
    this.filter = new Filter(
      name,
      broker,
      {
        asking: () => this.asking?.(),
        subscribed: () => this.subscribed(),
        failed: (error, isRefused) => this.failed(error, isRefused),
        leaving: () => this.forget(),
        ended,
      },
      this.requesters,
    );
  }

  listen(topic: string, listener: TopicListener): () => void {
    const { listeners, filter } = this;
    const ofTopic = listeners.get(topic) ?? new Set();
    listeners.set(topic, ofTopic.add(listener));
    const last = this.last.get(topic);
    if (last) listener.message?.(last.payload, last.origin);
    if (filter.state === 'subscribed') listener.ready?.();
    else if (this.failure) listener.failed(this.failure);
    const stopRequesting = this.requesters.add(listener.requester);
    filter.want(listeners.size > 0, listener.isUrgent);
    return () => {
      stopRequesting();
      if (!ofTopic.delete(listener) || ofTopic.size > 0 || listeners.get(topic) !== ofTopic) return;
      listeners.delete(topic);
      filter.want(listeners.size > 0);
    };
  }

  receive(topic: string, payload: Uint8Array, isLive: boolean): void {
    // Whoever listens by now gets the state from the next subscription.
    if (this.filter.state === 'unsubscribing' || this.filter.state === 'none') return;
    const listeners = this.listeners.get(topic);
    this.keep(topic, { payload, origin: isLive ? 'kept' : 'retained' }, listeners !== undefined);
    for (const listener of [...(listeners ?? [])]) {
      if (listeners?.has(listener)) listener.message?.(payload, isLive ? 'live' : 'retained');
    }
  }

  /** The broker may have dropped messages, so the retained state is fetched again. */
  doubt(): void {
    this.filter.renew();
  }

  close(): void {
    this.filter.close();
  }

  protected asking?(): void;

  protected subscribed(): void {
    this.failure = undefined;
    for (const listener of this.everyone()) listener.ready?.();
  }

  protected forget(): void {
    this.last.clear();
    this.keptBytes = 0;
    this.failure = undefined;
  }

  protected failed(error: Error, isRefused: boolean): void {
    const told = this.everyone();
    this.failure = isRefused ? undefined : error;
    if (isRefused) this.listeners.clear();
    for (const listener of told) listener.failed(error);
  }

  private everyone(): TopicListener[] {
    return [...this.listeners.values()].flatMap((ofTopic) => [...ofTopic]);
  }

  private keep(topic: string, message: Kept, isListenedTo: boolean): void {
    const costOf = (kept?: Kept): number =>
      kept ? kept.payload.length + topic.length + OVERHEAD : 0;
    this.keptBytes -= costOf(this.last.get(topic));
    if (!isListenedTo && this.keptBytes + costOf(message) > MAX_KEPT) {
      return void this.last.delete(topic);
    }
    this.last.set(topic, message);
    this.keptBytes += costOf(message);
  }
}
