import { Injectable, NgZone, inject } from '@angular/core';
import { Subscription, timer } from 'rxjs';
import { Journey, Wave } from './journey';

/** How many connections in a row one value may pass. */
export const MAX_HOPS = 100;
/** How many values one connection may carry before the page has had a pause. */
export const MAX_BURST = 10_000;
/** How long an element or a hook may take to answer a value, in ms. */
const ANSWER_TIME = 3000;

type Follower = (slot: string, value: unknown, journey: Journey) => void;

/** Follows values through all connections of the page, which is how cycles are found. */
@Injectable({ providedIn: 'root' })
export class Traffic {
  /** The journey of the value that is being delivered. */
  current?: Partial<Journey>;

  private readonly counts = new Map<object, number>();
  private readonly postponed: (() => void)[] = [];
  private readonly followers = new WeakMap<Element, Set<Follower>>();
  private readonly zone = inject(NgZone);
  private waves = 0;

  /** @param after Has the new one count as older than all that have begun since this one. */
  newWave(after?: Wave): Wave {
    const count = ++this.waves;
    return { serial: after ? Math.floor(after.serial) + 1 - 1 / count : count, isStopped: false };
  }

  /** Hears of each value that a connection gives to this element, until the result is called. */
  followDeliveries(element: Element, follower: Follower): () => void {
    const followers = this.followers.get(element) ?? new Set();
    this.followers.set(element, followers.add(follower));
    return () => followers.delete(follower);
  }

  announce(element: Element, slot: string, value: unknown, journey: Journey): void {
    this.followers.get(element)?.forEach((follower) => follower(slot, value, journey));
  }

  /** Runs work once any answer to a value of now would have come. */
  afterAnswers(work: () => void): Subscription {
    return this.zone.runOutsideAngular(() => timer(ANSWER_TIME).subscribe(work));
  }

  during(journey: Partial<Journey> | undefined, deliver: () => void): void {
    const outer = this.current;
    this.current = journey;
    try {
      deliver();
    } finally {
      this.current = outer;
    }
  }

  /** Counts a value, and tells how many this connection has had since the page's last pause. */
  count(connection: object): number {
    if (this.counts.size === 0) setTimeout(() => this.pause());
    const count = (this.counts.get(connection) ?? 0) + 1;
    this.counts.set(connection, count);
    return count;
  }

  afterPause(work: () => void): void {
    this.postponed.push(work);
  }

  private pause(): void {
    this.counts.clear();
    for (const work of this.postponed.splice(0)) work();
  }
}
