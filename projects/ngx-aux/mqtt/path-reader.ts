import { SessionHost, ValueObserver } from 'ngx-aux/backends';
import { Subscription } from 'rxjs';
import { Availability } from './availability';
import { Origin } from './feed';
import { Mapping, Route, UNRELATED } from './mapping';
import { Questions } from './questions';
import { Topics } from './topics';

/** What the paths of one session share. */
export interface SessionParts {
  readonly host: SessionHost;
  readonly mapping: Mapping;
  readonly topics: Topics;
  readonly questions: Questions;
}

/** What a device's messages mean for the commands to a path. */
export interface CommandEvents {
  /** It has published a value of the path. */
  reacted(): void;
  refused(reason: string): void;
}

/** Tells one observer the state of a path, and whether its device is there. */
export class PathReader {
  readonly lifetime = new Subscription(() => this.stopAsking());

  private readonly availability: Availability;
  private isSubscribed = false;
  /** Whether the device has reported since it was last away. */
  private isKnown = false;
  private isStale = false;
  private asking?: () => void;

  constructor(
    private readonly route: Route,
    private readonly observer: ValueObserver,
    private readonly parts: SessionParts,
    private readonly commands: CommandEvents,
  ) {
    this.availability = new Availability(parts.mapping, parts.host);
  }

  start(): Subscription {
    const { route, observer, lifetime } = this;
    const { topics } = this.parts;
    // First, so that a dead device's retained state is stale from the start.
    lifetime.add(
      this.availability.follow(
        topics,
        route.availabilityTopics,
        { requester: observer },
        (mayBeNew) => {
          if (mayBeNew) this.isKnown = false;
          this.update();
        },
      ),
    );
    if (route.stateTopic === null) {
      observer.next(undefined);
      return lifetime;
    }
    lifetime.add(
      topics.listen(route.stateTopic, {
        requester: observer,
        ready: () => {
          this.isSubscribed = true;
          this.update();
        },
        message: (payload, origin) => this.receive(payload, origin),
        failed: (error) => observer.error(error),
      }),
    );
    return lifetime;
  }

  private receive(payload: Uint8Array, origin: Origin): void {
    const { route, observer } = this;
    const isLive = origin === 'live';
    // The device may have restarted since, and one that can be asked will say.
    if (origin === 'kept' && route.question) return;
    let value: unknown;
    try {
      value = route.read(payload);
      const reason = isLive && route.refusalIn(payload);
      if (reason) return this.commands.refused(reason);
    } catch (error) {
      return observer.error(error);
    }
    if (value === UNRELATED) return;
    const isUnasked = isLive && !this.isKnown && !route.question;
    this.isKnown = true;
    if (isLive) this.commands.reacted();
    if (isUnasked && observer.changed) observer.changed(value);
    else observer.next(value);
    this.update();
  }

  /** A device that has been away may have restarted, so one that can be asked is stale until it answers. */
  private update(): void {
    const { route, observer } = this;
    if (this.lifetime.closed) return;
    const isAway = this.availability.deniedBy !== undefined;
    const question = this.isKnown || route.stateTopic === null ? undefined : route.question;
    if (!question || isAway || !this.isSubscribed) this.stopAsking();
    else
      this.asking ??= this.parts.questions.ask(question, {
        requester: observer,
        unanswered: (error) => observer.error(error),
      });
    const isStale = isAway || (this.isStale && question !== undefined);
    if (isStale !== this.isStale) observer.setStale?.((this.isStale = isStale));
  }

  private stopAsking(): void {
    this.asking?.();
    this.asking = undefined;
  }
}
