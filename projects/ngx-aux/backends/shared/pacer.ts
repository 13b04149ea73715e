import { Requester } from './requesters';

/** Work that waits for a place. */
export interface PacedWork {
  /** Begins the work. `done` gives its place to the next, and may be called more than once. */
  start(done: () => void): void;
}

interface Ticket {
  rank: number;
  /** Tells the requester that the wait is over. */
  leave?: () => void;
}

/** Lets a few requests be under way at a time, so that many do not flood the other end. */
export class Pacer {
  private readonly tickets = new Map<PacedWork, Ticket>();
  /** What waits, by rank. */
  private readonly ranks: Set<PacedWork>[] = [];
  /** These keep their places in the ranks, in case they cease to be urgent. */
  private readonly urgent = new Set<PacedWork>();
  private pauses = 0;
  private isAdvancing = false;

  /**
   * @param places How many may be under way.
   * @param spare How many more, for work that the user is waiting for.
   */
  constructor(
    private places: number,
    private readonly spare = 0,
  ) {}

  /** How many are waiting. */
  get waiting(): number {
    return this.tickets.size;
  }

  /**
   * A higher rank goes first. Work that is already waiting keeps the higher of its two.
   * @param requester Is told if the work has to wait, and may put it before all ranks.
   */
  add(work: PacedWork, rank = 0, requester?: Requester): void {
    const { ranks, tickets } = this;
    const known = tickets.get(work);
    if (known && known.rank >= rank) return;
    while (ranks.length <= rank) ranks.push(new Set());
    if (known) ranks[known.rank].delete(work);
    const ticket = Object.assign(known ?? {}, { rank });
    tickets.set(work, ticket);
    ranks[rank].add(work);
    this.advance();
    if (!known && requester) this.tell(requester, work, ticket);
  }

  /** Takes back work that has not begun, and tells whether there was any. */
  remove(work: PacedWork): boolean {
    const ticket = this.tickets.get(work);
    if (!ticket) return false;
    this.tickets.delete(work);
    this.ranks[ticket.rank].delete(work);
    this.urgent.delete(work);
    ticket.leave?.();
    return true;
  }

  /** Begins nothing until the returned function is called. */
  pause(): () => void {
    this.pauses++;
    return this.once(() => this.pauses--);
  }

  private tell(requester: Requester, work: PacedWork, ticket: Ticket): void {
    const isWaiting = (): boolean => this.tickets.get(work) === ticket;
    if (!isWaiting()) return;
    ticket.leave = requester.queued?.((isUrgent) => {
      if (isUrgent && isWaiting()) this.urgent.add(work);
      else if (isWaiting()) this.urgent.delete(work);
      this.advance();
    });
    if (!isWaiting()) ticket.leave?.();
  }

  private advance(): void {
    // Work that is done at once would otherwise deepen the stack with each turn.
    if (this.isAdvancing) return;
    this.isAdvancing = true;
    try {
      for (let work = this.next(); work; work = this.next()) {
        this.remove(work);
        this.places--;
        work.start(this.once(() => this.places++));
      }
    } finally {
      this.isAdvancing = false;
    }
  }

  private next(): PacedWork | undefined {
    const { places, urgent } = this;
    if (this.pauses > 0 || places + (urgent.size > 0 ? this.spare : 0) <= 0) return undefined;
    const [work] = urgent.size > 0 ? urgent : (this.ranks.findLast(({ size }) => size > 0) ?? []);
    return work;
  }

  private once(makeRoom: () => void): () => void {
    let isDone = false;
    return () => {
      if (isDone) return;
      isDone = true;
      makeRoom();
      this.advance();
    };
  }
}
