import { Injectable } from '@angular/core';

/** How many connections in a row one value may pass. */
export const MAX_HOPS = 100;
/** How many values one connection may carry before the page has had a pause. */
export const MAX_BURST = 10_000;

/** How far a value has come, through connections and their hooks. */
export interface Journey {
  readonly hops: number;
  /** The element on which the user set it off, if they did. */
  readonly user?: Element;
  /** Shared with everything else that the first value set off. */
  readonly wave: { isStopped: boolean };
}

/** Follows values through all connections of the page, which is how cycles are found. */
@Injectable({ providedIn: 'root' })
export class Traffic {
  /** The journey of the value that is being delivered. */
  current?: Journey;

  private readonly counts = new Map<object, number>();
  private readonly postponed: (() => void)[] = [];

  /** The journey of a value that leaves a slot now. */
  onward(user?: Element): Journey {
    const { current } = this;
    return {
      hops: (current?.hops ?? 0) + 1,
      user: current?.user ?? user,
      wave: current?.wave ?? { isStopped: false },
    };
  }

  during(journey: Journey | undefined, deliver: () => void): void {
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
