import {
  DestroyRef,
  ErrorHandler,
  Injector,
  NgZone,
  effect,
  inject,
  untracked,
} from '@angular/core';
import { AuxParameters } from 'ngx-aux';

/** What MIDI needs of its application. Make it in an injection context. */
export class Surroundings {
  readonly parameters = inject(AuxParameters);

  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly lifetime = inject(DestroyRef);

  /** Runs work where it neither triggers change detection nor is tracked by a caller's signal. */
  outside<T>(work: () => T): T {
    return this.zone.runOutsideAngular(() => untracked(work));
  }

  /** @param place What has failed, such as a control. */
  report(place: string, cause: unknown): void {
    if (this.lifetime.destroyed) return;
    const error = new Error(`${place}: ${messageOf(cause)}`, { cause });
    // Looked up late, since an application's handler may itself use MIDI.
    this.outside(() => this.injector.get(ErrorHandler).handleError(error));
  }

  /** Calls `changed` soon after each change of the signals that `read` reads, until this is undone. */
  watch(read: () => unknown, changed: () => void): () => void {
    const watcher = effect(
      () => {
        read();
        this.outside(changed);
      },
      { injector: this.injector },
    );
    return () => watcher.destroy();
  }
}

export function messageOf(cause: unknown): string {
  return String((Object(cause) as Partial<Error>).message ?? cause);
}

/** Whether a required input was read before Angular has set it. Its reader is told when that happens. */
export function isInputUnset(error: unknown): boolean {
  return /^NG0950\b/.test(messageOf(error));
}
