import { SessionHost } from 'ngx-aux/backends';
import { Subscription } from 'rxjs';
import { Origin, TopicListener } from './feed';
import { Mapping } from './mapping';
import { Topics } from './topics';

/** Whether one path's device is there. It is, until one of its availability topics says otherwise. */
export class Availability {
  private readonly denying = new Set<string>();

  constructor(
    private readonly mapping: Mapping,
    private readonly host: SessionHost,
  ) {}

  /** A topic that says that the device is away. */
  get deniedBy(): string | undefined {
    return this.denying.values().next().value;
  }

  /** @param told Is called for each message, with whether the device may have restarted. */
  follow(
    topics: Topics,
    names: readonly string[],
    waiter: Pick<TopicListener, 'isUrgent' | 'requester'>,
    told: (mayBeNew: boolean) => void,
  ): Subscription {
    const following = new Subscription();
    for (const name of names) {
      const failed = (error: unknown): void =>
        this.host.report(`The availability at "${name}" is unknown. ${(error as Error)?.message}`);
      const message = (payload: Uint8Array, origin: Origin): void => {
        const wasAway = this.denying.size > 0;
        try {
          if (this.mapping.isAvailable(name, payload)) this.denying.delete(name);
          else this.denying.add(name);
        } catch (error) {
          return failed(error);
        }
        told(wasAway || origin === 'live');
      };
      following.add(topics.listen(name, { ...waiter, message, failed }));
    }
    return following;
  }
}
