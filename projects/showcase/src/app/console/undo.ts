import { Injectable, computed, inject } from '@angular/core';
import { AuxStore, injectValue } from 'ngx-aux/backends';
import { Notices } from '../shell/notices';

/** What one gesture or recall changed, by address. */
type Edit = Record<string, { before: unknown; after: unknown }>;

const EDITS = 'history:edits';

/** Takes back this user's own writes, and leaves those of other tabs alone. */
@Injectable({ providedIn: 'root' })
export class Undo {
  private readonly previous = injectValue<Edit>(`${EDITS}#1`);
  private readonly next = injectValue<Edit>(`${EDITS}#-1`);
  readonly canUndo = computed(() => this.previous() !== undefined);
  readonly canRedo = computed(() => this.next() !== undefined);

  private readonly store = inject(AuxStore);
  private readonly notices = inject(Notices);
  private lastWrite = -Infinity;

  constructor() {
    void this.store.set(EDITS, {});
    this.store.beforeSet('mixer:*', ({ url, oldValue, value }) =>
      this.record(url, oldValue, value),
    );
  }

  undo(): void {
    this.restore('before');
    this.store.command(EDITS, 'undo');
  }

  redo(): void {
    this.store.command(EDITS, 'redo');
    this.restore('after');
  }

  private record(address: string, before: unknown, after: unknown): void {
    const edit = this.store.get<Edit>(EDITS) ?? {};
    // A drag goes on with the same address; a recall writes many at once.
    const continues = performance.now() - this.lastWrite < (address in edit ? 1000 : 100);
    const change = { before: continues && address in edit ? edit[address].before : before, after };
    if (continues) this.store.command(EDITS, 'replace', { ...edit, [address]: change });
    else void this.store.set(EDITS, { [address]: change });
    this.lastWrite = performance.now();
  }

  private restore(side: 'before' | 'after'): void {
    this.lastWrite = -Infinity;
    for (const [address, change] of Object.entries(this.store.get<Edit>(EDITS) ?? {})) {
      this.store.set(address, change[side], { preventHooks: true }).catch(this.notices.handleError);
    }
  }
}
