import { Reply } from './session';

/** Takes a device's refusals to the writes that wait for its report. */
export class Refusals {
  private readonly waiting = new Set<{ path: string; reject: Reply['reject'] }>();

  /** Waits until the returned function is called. */
  expect(path: string, reject: Reply['reject']): () => void {
    const write = { path, reject };
    this.waiting.add(write);
    return () => this.waiting.delete(write);
  }

  /** A device answers in order, so it means the oldest write to that path. */
  tell(path: string, reason: unknown): void {
    const write = [...this.waiting].find((other) => other.path === path);
    if (write && this.waiting.delete(write)) write.reject(reason);
  }
}
