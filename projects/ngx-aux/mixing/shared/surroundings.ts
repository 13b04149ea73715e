import {
  ErrorHandler,
  Injectable,
  Injector,
  NgZone,
  OnDestroy,
  inject,
  untracked,
} from '@angular/core';
import { AuxAuthor, AuxParameters } from 'ngx-aux';
import { rootOf } from './authors';

/** What fades, scenes, groups and undo need of their application, and of each other. */
@Injectable({ providedIn: 'root' })
export class Surroundings implements OnDestroy {
  readonly parameters = inject(AuxParameters);

  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  /** What cancels each running fade and recall, and whose doing that is. */
  private readonly running = new Map<() => void, AuxAuthor>();
  private isDestroyed = false;

  /** Runs work where it neither triggers change detection nor is tracked by a caller's signal. */
  outside<T>(work: () => T): T {
    return this.zone.runOutsideAngular(() => untracked(work));
  }

  report(error: unknown): void {
    // Looked up late, since an application's handler may itself use these services.
    if (!this.isDestroyed) this.outside(() => this.injector.get(ErrorHandler).handleError(error));
  }

  /** Notes work that goes on writing, until the returned function is called. */
  run(author: AuxAuthor, cancel: () => void): () => void {
    this.running.set(cancel, rootOf(author));
    return () => void this.running.delete(cancel);
  }

  /** Cancels all that an author has caused. */
  cancel(root: AuxAuthor): void {
    for (const [cancel, author] of this.running) if (author === root) cancel();
  }

  ngOnDestroy(): void {
    this.isDestroyed = true;
    for (const cancel of this.running.keys()) cancel();
  }
}
