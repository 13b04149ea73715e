import { Deferred, deferred } from '../shared/deferred';

interface Waiting {
  readonly answer: Deferred;
  readonly timer: ReturnType<typeof setTimeout>;
  run(): Promise<unknown>;
}

/** Delays writes by key. One that is replaced settles with the answer to its replacement. */
export class Debouncer {
  private readonly waiting = new Map<string, Waiting>();

  /** With no delay `run` is called at once, and still replaces what is waiting. */
  put(key: string, delay: number | undefined, run: () => Promise<unknown>): Promise<unknown> {
    const replaced = this.waiting.get(key);
    if (!replaced && !delay) return run();
    clearTimeout(replaced?.timer);
    const answer = replaced?.answer ?? deferred();
    this.waiting.set(key, { answer, run, timer: setTimeout(() => this.send(key), delay) });
    if (!delay) this.send(key);
    return answer.promise;
  }

  flush(): void {
    for (const key of [...this.waiting.keys()]) this.send(key);
  }

  private send(key: string): void {
    const waiting = this.waiting.get(key);
    if (!waiting) return;
    this.waiting.delete(key);
    clearTimeout(waiting.timer);
    waiting.answer.resolve(waiting.run());
  }
}
