import { isPlatformBrowser } from '@angular/common';
import {
  DOCUMENT,
  EnvironmentInjector,
  ErrorHandler,
  NgZone,
  PLATFORM_ID,
  PendingTasks,
  inject,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import {
  ɵAUX_CONFIG as AUX_CONFIG,
  ɵJOURNAL as JOURNAL,
  ɵJournal as Journal,
  ɵerrorAt as errorAt,
} from 'ngx-aux';
import { Observable, filter, fromEvent, startWith, take } from 'rxjs';

/** All that the store needs of Angular. Make it in an injection context. */
export class Environment {
  readonly isBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  readonly config = inject(AUX_CONFIG);
  readonly journal: Journal = inject(JOURNAL);

  private readonly injector = inject(EnvironmentInjector);
  private readonly zone = inject(NgZone);

  /** Runs work where it neither triggers change detection nor is tracked by a caller's signal. */
  outside<T>(work: () => T): T {
    return this.zone.runOutsideAngular(() => untracked(work));
  }

  /** Runs work that belongs to someone else, and reports what it throws. */
  guard(place: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.report(place, error);
    }
  }

  report(place: string, cause: unknown): void {
    const error = errorAt(place, cause);
    // Looked up late, since an application's handler may itself inject the store.
    if (this.injector.destroyed) console.error(error);
    else this.outside(() => this.injector.get(ErrorHandler).handleError(error));
  }

  create<T>(factory: () => T): T {
    return runInInjectionContext(this.injector, factory);
  }

  /** Keeps a server from sending its page until `work` is done. */
  delayRendering(work: Promise<unknown>): void {
    if (!this.isBrowser) void work.finally(this.injector.get(PendingTasks).add());
  }

  /** Emits once, as soon as the tab is visible. */
  whenVisible(): Observable<unknown> {
    const document = this.injector.get(DOCUMENT);
    return fromEvent(document, 'visibilitychange').pipe(
      startWith(null),
      filter(() => document.visibilityState !== 'hidden'),
      take(1),
    );
  }
}
