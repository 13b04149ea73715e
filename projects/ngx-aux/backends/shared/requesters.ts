/** Is told whether the user is waiting for a request: a hand for its write, or a control in view for its value. */
export type Urge = (isUrgent: boolean) => void;

/** Whoever has asked for a read or a write, and keeps the time on it. */
export interface Requester {
  /**
   * The backend holds the request up until it calls the returned function, and that time is no
   * timeout. `urge` is told, at once or later, if the request should go before all others.
   */
  queued?(urge?: Urge): () => void;
}

interface Member {
  readonly requester: Requester;
}

interface Holdup {
  readonly urge?: Urge;
  readonly ends: Map<Member, (() => void) | undefined>;
  readonly urgent: Set<Member>;
}

/** Those who share one request, and may come and go while it waits. It is urgent if it is for any. */
export class Requesters implements Requester {
  private readonly members = new Set<Member>();
  private readonly holdups = new Set<Holdup>();

  /** Returns the function that removes it. */
  add(requester: Requester): () => void {
    const member = { requester };
    this.members.add(member);
    for (const holdup of [...this.holdups]) this.tell(member, holdup);
    return () => {
      this.members.delete(member);
      for (const holdup of [...this.holdups]) {
        release(member, holdup);
        if (holdup.urgent.delete(member)) holdup.urge?.(holdup.urgent.size > 0);
      }
    };
  }

  queued(urge?: Urge): () => void {
    const holdup: Holdup = { urge, ends: new Map(), urgent: new Set() };
    this.holdups.add(holdup);
    for (const member of [...this.members]) this.tell(member, holdup);
    return () => {
      this.holdups.delete(holdup);
      for (const member of [...holdup.ends.keys()]) release(member, holdup);
    };
  }

  private tell(member: Member, holdup: Holdup): void {
    const { urge, urgent, ends } = holdup;
    const isWaiting = (): boolean => this.holdups.has(holdup) && this.members.has(member);
    const hear: Urge = (isUrgent) => {
      if (!isWaiting()) return;
      if (isUrgent) urgent.add(member);
      else urgent.delete(member);
      urge?.(urgent.size > 0);
    };
    if (!isWaiting()) return;
    ends.set(member, member.requester.queued?.(urge && hear));
    // An urgent request may have had its turn already.
    if (!isWaiting()) release(member, holdup);
  }
}

function release(member: Member, { ends }: Holdup): void {
  const end = ends.get(member);
  ends.delete(member);
  end?.();
}
