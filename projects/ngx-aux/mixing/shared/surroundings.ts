import {
  ErrorHandler,
  Injectable,
  Injector,
  NgZone,
  OnDestroy,
  inject,
  untracked,
} from '@angular/core';
import { AuxAuthor, AuxParameter, AuxParameters } from 'ngx-aux';
import { Subject, Subscription } from 'rxjs';
import { rootOf } from './authors';

/** A fade, a recall or an undo, while it may write. */
export interface Run {
  readonly author: AuxAuthor;
  readonly addresses: readonly (string | undefined)[];
  readonly lifetime: Subscription;
  cancel(): void;
}

/** A group is about to move a member for an author, or has failed to. */
export interface Spread {
  readonly author: AuxAuthor;
  readonly parameter: AuxParameter;
  readonly error?: Error;
}

/** What fades, scenes, groups and undo need of their application, and of each other. */
@Injectable({ providedIn: 'root' })
export class Surroundings implements OnDestroy {
  readonly parameters = inject(AuxParameters);
  readonly starts = new Subject<Run>();
  readonly spreads = new Subject<Spread>();

  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly running = new Set<Run>();
  private isDestroyed = false;

  /** Runs work where it neither triggers change detection nor is tracked by a caller's signal. */
  outside<T>(work: () => T): T {
    return this.zone.runOutsideAngular(() => untracked(work));
  }

  report(error: unknown): void {
    // Looked up late, since an application's handler may itself use these services.
    if (!this.isDestroyed) this.outside(() => this.injector.get(ErrorHandler).handleError(error));
  }

  start(run: Run): void {
    this.running.add(run);
    run.lifetime.add(() => this.running.delete(run));
    this.starts.next(run);
  }

  runOf(author: AuxAuthor): Run | undefined {
    return [...this.running].find((run) => run.author === author);
  }

  /** Cancels all that an author has caused. */
  cancel(root: AuxAuthor): void {
    for (const run of this.running) if (rootOf(run.author) === root) run.cancel();
  }

  ngOnDestroy(): void {
    this.isDestroyed = true;
    for (const run of this.running) run.cancel();
  }
}
