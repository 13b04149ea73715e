import { MonoTypeOperatorFunction, Observable } from 'rxjs';
import { Frames, sharedFrames } from './frames';

/** Joins the value that waits for a frame with one that has just come. */
export type Merge<T> = (kept: T, next: T) => T;

/**
 * Delivers at most one value per animation frame, outside Angular's zone: the latest, or what
 * `merge` makes of them all. `perFrame(Math.max)` keeps a meter's peak.
 */
export function perFrame<T>(merge?: Merge<T>): MonoTypeOperatorFunction<T> {
  return (source) =>
    new Observable((subscriber) => {
      const batch = new FrameBatch<T>((value) => subscriber.next(value), merge);
      subscriber.add(() => batch.cancel());
      return source.subscribe({
        next: (value) => {
          try {
            batch.add(value);
          } catch (error) {
            subscriber.error(error);
          }
        },
        error: (error: unknown) => batch.end(() => subscriber.error(error)),
        complete: () => batch.end(() => subscriber.complete()),
      });
    });
}

/** The values of one stream that wait for the next frame. */
export class FrameBatch<T> {
  private readonly frames: Frames = sharedFrames();
  private kept?: T;
  private latest?: T;
  private count = 0;
  private isOwed = false;
  private ending?: () => void;

  /** @param endsAtLatest Follows a merged value with the latest one, if the next frame has none. */
  constructor(
    private readonly deliver: (value: T) => void,
    private readonly merge?: Merge<T>,
    private readonly endsAtLatest = false,
  ) {}

  add(value: T): void {
    const { merge } = this;
    this.kept = merge && this.count > 0 ? merge(this.kept as T, value) : value;
    this.latest = value;
    if (this.count++ === 0 && !this.isOwed) this.frames.request(this.flush);
  }

  /** Calls `ending` once nothing waits. */
  end(ending: () => void): void {
    if (this.count > 0) this.ending = ending;
    else ending();
  }

  cancel(): void {
    this.count = 0;
    this.isOwed = false;
  }

  private readonly flush = (): void => {
    if (this.count === 0 && !this.isOwed) return;
    const value = this.count > 0 ? this.kept : this.latest;
    this.count = 0;
    this.isOwed = this.endsAtLatest && !Object.is(value, this.latest);
    if (this.isOwed) this.frames.request(this.flush);
    this.deliver(value as T);
    if (this.count === 0) this.ending?.();
  };
}
