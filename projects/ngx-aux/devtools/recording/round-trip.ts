import { ɵWrite as Write } from 'ngx-aux';

/** A write that nothing has answered for this long is forgotten, in ms. */
const MEMORY = 30_000;

const MAX_UNREPORTED = 1000;

/** Times one target's writes, from their sending to the device's report or reply. */
export class RoundTrip {
  /** The latest measurement, in ms. */
  latest?: number;

  /** When each was sent, oldest first. */
  private readonly unreported = new Map<Write, number>();
  /** The first of a run of writes. The next change can only be about it, even if the device rounds. */
  private leader?: Write;
  private runEndsAt = -Infinity;
  private readonly awaitingReply = new WeakSet<Write>();

  wrote(write: Write): void {
    const { unreported } = this;
    const at = performance.now();
    if (at > this.runEndsAt) {
      unreported.clear();
      this.leader = write;
    }
    this.runEndsAt = at + write.terms.settle;
    if (unreported.size >= MAX_UNREPORTED) this.forgetUpTo([...unreported.keys()][0]);
    unreported.set(write, at);
  }

  progressed(write: Write): void {
    const { state, terms } = write;
    if (state === 'refused') this.unreported.delete(write);
    // On other terms a resolved promise does not say that the device has the write.
    else if (state === 'due' && terms.confirm === 'reply') this.awaitingReply.add(write);
    else if (state === 'accepted' && this.awaitingReply.delete(write)) {
      this.measure(write);
      this.leader = undefined;
    }
  }

  /** Also for writes that the ledger has let go of, since a late echo is just what is worth knowing. */
  heard(value: unknown, isChange: boolean): void {
    const { unreported, leader } = this;
    if (unreported.size === 0) return;
    const isOutcome =
      isChange &&
      leader &&
      performance.now() - (unreported.get(leader) ?? -Infinity) <= leader.terms.settle;
    const write =
      [...unreported.keys()].find((it) => it.isEchoedBy(value)) ?? (isOutcome && leader);
    if (!write) return;
    this.measure(write);
    this.forgetUpTo(write);
  }

  private forgetUpTo(last: Write): void {
    for (const write of this.unreported.keys()) {
      this.unreported.delete(write);
      if (write === last) return;
    }
  }

  private measure(write: Write): void {
    const elapsed = performance.now() - (this.unreported.get(write) ?? -Infinity);
    if (elapsed <= MEMORY) this.latest = elapsed;
  }
}
