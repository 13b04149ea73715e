import { ErrorHandler, Injectable, signal, untracked } from '@angular/core';

/** An operator has no developer console, so failures are shown on the page. */
@Injectable({ providedIn: 'root' })
export class Notices implements ErrorHandler {
  readonly latest = signal('');
  /** What the page has done unasked. */
  readonly hint = signal('');

  readonly handleError = (error: unknown): void => {
    console.debug(error);
    untracked(() => this.latest.set(error instanceof Error ? error.message : String(error)));
  };
}
