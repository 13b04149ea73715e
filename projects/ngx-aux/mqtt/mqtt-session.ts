import type { MqttClient } from 'mqtt';
import { AuxConfirm } from 'ngx-aux';
import { Reply, Session, SessionHost, ValueObserver } from 'ngx-aux/backends';
import { Subscription } from 'rxjs';
import { Availability } from './availability';
import { Mapping } from './mapping';
import { PathReader, SessionParts } from './path-reader';
import { Questions } from './questions';
import { Receipts } from './receipts';
import { Wildcard } from './topic-names';
import { Topics } from './topics';

/** States and commands in one session with a broker. */
export class MqttSession implements Session {
  private readonly parts: SessionParts;
  private readonly receipts: Receipts;
  /** The commands that wait for the broker's receipt, by path. */
  private readonly unproven = new Map<string, Set<Reply>>();

  constructor(
    private readonly client: MqttClient,
    host: SessionHost,
    mapping: Mapping,
    wildcards: readonly Wildcard[],
  ) {
    const receipts = (this.receipts = new Receipts(client, host));
    const topics = new Topics(client, host, receipts, wildcards);
    this.parts = { host, mapping, topics, questions: new Questions(client, host, receipts) };
    client.on('packetreceive', () => host.heard());
  }

  observe(path: string, observer: ValueObserver): Subscription {
    const { parts } = this;
    return new PathReader(parts.mapping.routeOf(path), observer, parts, {
      // Resolved later, a command would come to stand over the state that followed it.
      reacted: () => this.unproven.get(path)?.forEach((reply) => reply.resolve()),
      refused: (reason) => parts.host.refused?.(path, `The device refused the command: ${reason}`),
    }).start();
  }

  /** Resolves when the command is on its way. What the device made of it is for the ledger to say. */
  set(path: string, value: unknown, reply: Reply, confirm?: AuxConfirm): Subscription {
    const { host, mapping, topics, questions } = this.parts;
    const route = mapping.routeOf(path);
    const { topic, payload } = route.command(value);
    const stateTopic = confirm === 'none' ? null : route.stateTopic;
    const availability = new Availability(mapping, host);
    // A command that waits for nothing subscribes to nothing, which access rules may forbid.
    const sources = route.availabilityTopics.filter(
      (name) => stateTopic !== null || topics.isListenedTo(name),
    );
    const waiter = { isUrgent: true, requester: reply };
    const write = availability.follow(topics, sources, waiter, () => undefined);
    // The command waits until the report that it causes can no longer be missed.
    const subscribed = new Promise<void>((ready, failed) => {
      if (stateTopic === null) ready();
      else write.add(topics.listen(stateTopic, { ...waiter, ready, failed }));
    });
    const publish = (): void => {
      if (write.closed) return;
      const { deniedBy } = availability;
      if (deniedBy)
        throw new Error(`"${deniedBy}" says that the device is away, so nothing was sent.`);
      if (route.question) questions.hurry(route.question);
      // Neither retained nor above QoS 0, or the broker would replay it to a returning device.
      this.client.publish(topic, payload as string, { qos: 0 });
      if (stateTopic !== null) return this.receipts.pass(reply);
      write.add(this.trackUnproven(path, reply));
      this.receipts.prove(reply);
    };
    subscribed.then(publish).catch(reply.reject);
    return write;
  }

  ping(): void {
    this.client.sendPing();
  }

  private trackUnproven(path: string, reply: Reply): () => void {
    const replies = this.unproven.get(path) ?? new Set();
    this.unproven.set(path, replies.add(reply));
    return () => {
      replies.delete(reply);
      if (replies.size === 0) this.unproven.delete(path);
    };
  }
}
