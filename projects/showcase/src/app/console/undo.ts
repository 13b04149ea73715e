import { Injectable, computed, inject } from '@angular/core';
import { AuxStore, injectValue } from 'ngx-aux/backends';
import { Observable, filter, fromEvent, merge, timeInterval } from 'rxjs';
import { Link } from '../link/link';
import { Notices } from '../shell/notices';

/** What one gesture or recall changed, by address. */
type Edit = Record<string, { before: unknown; after: unknown }>;

/** Takes back this user's own writes, and leaves those of other tabs alone. */
@Injectable({ providedIn: 'root' })
export class Undo {
  private readonly store = inject(AuxStore);
  private readonly notices = inject(Notices);
  private readonly link = inject(Link);
  /** Each mixer has its own, so that one never gets the other's values. */
  private readonly edits = computed(() => `history:${this.link.usesServer() ? 'server' : 'page'}`);
  private readonly previous = injectValue<Edit>(() => `${this.edits()}#1`);
  private readonly next = injectValue<Edit>(() => `${this.edits()}#-1`);
  private continues = false;

  readonly canUndo = computed(() => this.previous() !== undefined);
  readonly canRedo = computed(() => this.next() !== undefined);

  constructor() {
    const on = <E extends Event>(type: string): Observable<E> =>
      fromEvent<E>(document, type, { capture: true });
    const gestureStarts = merge(
      on<PointerEvent>('pointerdown').pipe(filter(({ isPrimary }) => isPrimary)),
      on<KeyboardEvent>('keydown').pipe(filter(({ repeat }) => !repeat)),
      on('wheel').pipe(
        timeInterval(),
        filter(({ interval }) => interval > 500),
      ),
    );
    gestureStarts.subscribe(() => (this.continues = false));
    this.store.beforeSet('mixer:*', ({ url, oldValue, value }) =>
      this.record(url, oldValue, value),
    );
  }

  undo(): void {
    this.restore('before');
    this.store.command(this.edits(), 'undo');
  }

  redo(): void {
    this.store.command(this.edits(), 'redo');
    this.restore('after');
  }

  private record(address: string, before: unknown, after: unknown): void {
    const { store } = this;
    const edits = this.edits();
    if (!this.continues) {
      // The first edit needs a step to go back to.
      if (!store.get(edits)) void store.set(edits, {});
      void store.set(edits, { [address]: { before, after } });
    }
    const edit = store.get<Edit>(edits) ?? {};
    store.command(edits, 'replace', {
      ...edit,
      [address]: { before: (edit[address] ?? { before }).before, after },
    });
    this.continues = true;
  }

  private restore(side: 'before' | 'after'): void {
    for (const [address, change] of Object.entries(this.store.get<Edit>(this.edits()) ?? {})) {
      this.store.set(address, change[side], { preventHooks: true }).catch(this.notices.handleError);
    }
  }
}
