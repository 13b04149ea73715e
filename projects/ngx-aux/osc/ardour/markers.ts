import { OscRequest } from '../packets';

/** Ardour reads only the start of this query's address, and answers with the whole of it. */
const PREFIX = '/master/name/marker-';

/** `isAnswered` is false if the marker was lost, and a later one has been answered. */
type Passed = (isAnswered: boolean) => void;

/**
 * Numbered queries. Ardour works in order, so the answer to one shows that it has dealt with all
 * before it. Pages on one bridge hear each other's answers, and each knows its own.
 */
export class Markers {
  /** Tells this session's messages from those of other pages. */
  readonly id = Math.random().toString(36).slice(2, 10);

  private readonly prefix = `${PREFIX}${this.id}-`;
  private readonly waiting = new Map<number, Passed>();
  private count = 0;

  next(passed: Passed): OscRequest {
    this.waiting.set(++this.count, passed);
    return [this.prefix + this.count];
  }

  receive(address: string): boolean {
    if (!address.startsWith(this.prefix)) return address.startsWith(PREFIX);
    const answered = Number(address.slice(this.prefix.length));
    for (const [number, passed] of this.waiting) {
      if (number > answered) break;
      this.waiting.delete(number);
      passed(number === answered);
    }
    return true;
  }
}
