import { Deferred, deferred } from '../shared/deferred';
import { Unsent, covers, kindOf, replaces } from '../shared/whole-values';

/** An entry, which is kept in the cache while a write to it waits. */
interface Debounced {
  use(): () => void;
}

interface Waiting {
  readonly write: Unsent;
  readonly answer: Deferred;
  readonly timer: ReturnType<typeof setTimeout>;
  run(): Promise<unknown>;
  release(): void;
}

/** Delays writes by address. One that is replaced settles with the answer to its replacement. */
export class Debouncer {
  private readonly waiting = new Map<Debounced, Waiting>();

  /** With no delay `run` is called at once, and still replaces what is waiting, or sends it first. */
  put(
    entry: Debounced,
    write: Unsent,
    delay: number | undefined,
    run: () => Promise<unknown>,
  ): Promise<unknown> {
    const older = this.waiting.get(entry)?.write;
    if (older && !replaces(write, older) && !(delay && isRetake(write, older))) this.send(entry);
    const replaced = this.waiting.get(entry);
    if (!replaced && !delay) return run();
    clearTimeout(replaced?.timer);
    const { answer, release } = replaced ?? { answer: deferred(), release: entry.use() };
    const timer = setTimeout(() => this.send(entry), delay);
    this.waiting.set(entry, { write, answer, release, run, timer });
    if (!delay) this.send(entry);
    return answer.promise;
  }

  flush(): void {
    for (const entry of [...this.waiting.keys()]) this.send(entry);
  }

  private send(entry: Debounced): void {
    const waiting = this.waiting.get(entry);
    if (!waiting) return;
    this.waiting.delete(entry);
    clearTimeout(waiting.timer);
    waiting.answer.resolve(waiting.run());
    waiting.release();
  }
}

/** To debounce a part is to ask that a newer one of its kind and fields replace it. An array may be a call. */
function isRetake({ value }: Unsent, older: Unsent): boolean {
  const kind = kindOf(value);
  return kind !== 'array' && kind === kindOf(older.value) && covers(value, older.value);
}
