import { ErrorHandler, Injectable, signal, untracked } from '@angular/core';

/** Collects what the panels report, to be shown beside the text. Each strip reports the same. */
@Injectable()
export class Problems implements ErrorHandler {
  readonly messages = signal<readonly string[]>([]);

  handleError(error: unknown): void {
    const message = (error as Error).message.replace('<aux-panel>: ', '');
    untracked(() => this.messages.update((all) => [...new Set([...all, message])]));
  }
}
