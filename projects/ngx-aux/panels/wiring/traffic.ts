import { Injectable } from '@angular/core';
import { Journey } from './journey';

/** How many connections in a row one value may pass. */
export const MAX_HOPS = 100;
/** How many values one connection may carry before the page has had a pause. */
export const MAX_BURST = 10_000;

/** Follows values through all connections of the page, which is how cycles are found. */
@Injectable({ providedIn: 'root' })
export class Traffic {
  /** The journey of the value that is being delivered. */
  current?: Partial<Journey>;

  private readonly counts = new Map<object, number>();
  private readonly postponed: (() => void)[] = [];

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
