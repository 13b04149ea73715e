import type { MqttClient } from 'mqtt';
import {
  ValueObserver,
  ɵSessionHost as SessionHost,
  ɵReply as Reply,
  ɵSession as Session,
} from 'ngx-aux/backends';
import { Subscription } from 'rxjs';
import { MqttCodec } from './codec';
import { Confirmations } from './confirmations';
import { Topic, TopicListener } from './topic';

/** How paths and values look on a broker. */
export interface Mapping {
  readonly codec: MqttCodec;
  readonly confirmTimeout: number;
  readonly maxFrameSize: number;
  stateTopic(path: string): string;
  commandTopic(path: string): string;
}

/** A path that is being written to. */
interface Target {
  readonly confirmations: Confirmations;
  readonly listening: Subscription;
  /** Resolves once a state report can no longer be missed. */
  readonly ready: Promise<void>;
  writes: number;
}

/** States and commands in one session with a broker. */
export class MqttSession implements Session {
  private readonly topics = new Map<string, Topic>();
  private readonly targets = new Map<string, Target>();
  /** Commands that were published before the ping that is under way, and those since. */
  private pinged: Reply[] = [];
  private unpinged: Reply[] = [];

  constructor(
    private readonly client: MqttClient,
    private readonly host: SessionHost,
    private readonly mapping: Mapping,
  ) {
    client.on('packetreceive', ({ cmd }) => {
      host.heard();
      if (cmd === 'pingresp') this.acknowledge();
    });
    client.on('message', (name, payload, { retain }) => {
      if (!host.lifetime.closed) this.topics.get(name)?.receive(payload, retain);
    });
  }

  observe(path: string, observer: ValueObserver): () => void {
    return this.listen(path, {
      ready: () => undefined,
      refused: (error) => observer.error(error),
      message: (payload) => {
        let state: unknown;
        try {
          state = this.decode(path, payload);
        } catch (error) {
          return observer.error(error);
        }
        observer.next(state);
      },
    });
  }

  set(path: string, value: unknown, reply: Reply): Subscription {
    const payload = this.mapping.codec.encode(value, path);
    const target = this.targets.get(path) ?? this.openTarget(path);
    target.writes++;
    const write = new Subscription(() => {
      if (--target.writes > 0) return;
      this.targets.delete(path);
      target.listening.unsubscribe();
    });
    const publish = (): void => {
      if (write.closed) return;
      // Neither retained nor above QoS 0, or the broker would replay it to a returning device.
      this.client.publish(this.mapping.commandTopic(path), payload as string, { qos: 0 });
      write.add(target.confirmations.expect(value, reply));
      this.unpinged.push(reply);
      if (this.pinged.length === 0) this.acknowledge();
    };
    target.ready.then(publish).catch(reply.reject);
    return write;
  }

  ping(): void {
    this.client.sendPing();
  }

  /** QoS 0 has no receipts, but the answer to a ping shows that all before it has arrived. */
  private acknowledge(): void {
    const arrived = this.pinged;
    [this.pinged, this.unpinged] = [this.unpinged, []];
    if (this.pinged.length > 0) this.ping();
    for (const reply of arrived) reply.delivered();
  }

  private openTarget(path: string): Target {
    const confirmations = new Confirmations(this.mapping.confirmTimeout);
    const listening = new Subscription();
    const message = (payload: Uint8Array, isRetained: boolean): void => {
      try {
        confirmations.report(this.decode(path, payload), isRetained);
      } catch {
        // It confirms nothing, so the write fails in time. An observer reports the payload.
      }
    };
    const ready = new Promise<void>((ready, refused) =>
      listening.add(this.listen(path, { ready, refused, message })),
    );
    const target = { confirmations, listening, ready, writes: 0 };
    this.targets.set(path, target);
    return target;
  }

  private listen(path: string, listener: TopicListener): () => void {
    const name = this.mapping.stateTopic(path);
    const topic =
      this.topics.get(name) ?? new Topic(name, this.client, () => this.topics.delete(name));
    this.topics.set(name, topic);
    return topic.listen(listener);
  }

  private decode(path: string, payload: Uint8Array): unknown {
    const { codec, maxFrameSize } = this.mapping;
    if (payload.length > maxFrameSize) {
      throw new RangeError(`A payload is longer than "maxFrameSize", ${maxFrameSize} bytes.`);
    }
    // That is how retained state is cleared.
    return payload.length === 0 ? undefined : codec.decode(payload, path);
  }
}
