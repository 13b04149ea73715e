import type { MqttClient } from 'mqtt';
import { Pacer, SessionHost } from 'ngx-aux/backends';
import { Feed, TopicListener } from './feed';
import { Broker } from './filter';
import { Receipts } from './receipts';
import { Wildcard } from './topic-names';
import { WildcardFeed } from './wildcard-feed';

/** Mosquitto drops what it has queued for a client beyond 1,000 packets. Each of these brings two. */
const MAX_REQUESTS = 100;

/** So many more may be under way for what the user is waiting for. */
const SPARE = 8;

/** Some brokers allow 50 subscriptions. This leaves half for the wildcards. */
const MAX_LOOKUPS = 25;

/** The topics that one session listens to, and the subscriptions that serve them. */
export class Topics {
  private readonly feeds = new Map<string, Feed>();
  private readonly lookups = new Pacer(MAX_LOOKUPS);
  private readonly broker: Broker;

  constructor(
    client: MqttClient,
    host: SessionHost,
    receipts: Receipts,
    private readonly wildcards: readonly Wildcard[],
  ) {
    const isOpen = (): boolean => client.connected && !host.lifetime.closed;
    this.broker = {
      client,
      receipts,
      isOpen,
      pacer: new Pacer(MAX_REQUESTS, SPARE),
      deadline: host.timeout / 4,
      serials: { sent: 0, answered: 0 },
      busyAt: -Infinity,
      overflowed: () => [...this.feeds.values()].forEach((feed) => feed.doubt()),
    };
    client.on('message', (topic, payload, { retain }) => {
      if (retain) this.broker.busyAt = performance.now();
      if (isOpen()) this.feeds.get(this.filterFor(topic))?.receive(topic, payload, !retain);
    });
    host.lifetime.add(() => this.feeds.forEach((feed) => feed.close()));
  }

  listen(topic: string, listener: TopicListener): () => void {
    const { feeds, broker } = this;
    const filter = this.filterFor(topic);
    const ended = (): void => void (feeds.get(filter) === feed && feeds.delete(filter));
    const feed: Feed =
      feeds.get(filter) ??
      (filter === topic
        ? new Feed(filter, broker, ended)
        : new WildcardFeed(filter, broker, this.lookups, ended));
    feeds.set(filter, feed);
    return feed.listen(topic, listener);
  }

  isListenedTo(topic: string): boolean {
    return this.feeds.has(this.filterFor(topic));
  }

  private filterFor(topic: string): string {
    return this.wildcards.find(({ pattern }) => pattern.test(topic))?.filter ?? topic;
  }
}
