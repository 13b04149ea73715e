/** Work that waits for a place. */
export interface PacedWork {
  /** Begins the work. `done` gives its place to the next, and may be called more than once. */
  start(done: () => void): void;
}

/** Lets a few requests be under way at a time, so that many do not flood the other end. */
export class Pacer {
  /** What waits, by rank. */
  private readonly ranks: Set<PacedWork>[] = [];
  private pauses = 0;
  private isAdvancing = false;

  /** @param places How many may be under way. */
  constructor(private places: number) {}

  /** A higher rank goes first. Work that is already waiting keeps the higher of its two. */
  add(work: PacedWork, rank = 0): void {
    const { ranks } = this;
    while (ranks.length <= rank) ranks.push(new Set());
    if (ranks.findLastIndex((waiting) => waiting.has(work)) >= rank) return;
    this.remove(work);
    ranks[rank].add(work);
    this.advance();
  }

  /** Takes back work that has not begun, and tells whether there was any. */
  remove(work: PacedWork): boolean {
    return this.ranks.some((waiting) => waiting.delete(work));
  }

  /** Begins nothing until the returned function is called. */
  pause(): () => void {
    this.pauses++;
    return this.once(() => this.pauses--);
  }

  private advance(): void {
    // Work that is done at once would otherwise deepen the stack with each turn.
    if (this.isAdvancing) return;
    this.isAdvancing = true;
    try {
      while (this.places > 0 && this.pauses === 0) {
        const [work] = this.ranks.findLast(({ size }) => size > 0) ?? [];
        if (!work) return;
        this.remove(work);
        this.places--;
        work.start(this.once(() => this.places++));
      }
    } finally {
      this.isAdvancing = false;
    }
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
