import { Injectable, inject } from '@angular/core';
import { AuxStore } from 'ngx-aux/backends';
import { BehaviorSubject, Subject, auditTime, fromEvent, merge } from 'rxjs';
import { DEFAULT_MIX, Mix } from '../mix';
import { Notices } from '../shell/notices';

const SAVED = 'localStorage:ngx-aux-showcase/mix';

/** The page mixer's settings. All tabs share them, so each saves only what it has changed. */
@Injectable({ providedIn: 'root' })
export class SavedMix {
  readonly current = new BehaviorSubject<Mix>(DEFAULT_MIX);

  private readonly store = inject(AuxStore);
  private readonly notices = inject(Notices);
  private readonly changes = new Subject<void>();
  private unsaved: Mix = {};

  constructor() {
    this.store
      .getBackendValue<Mix>(SAVED)
      .subscribe((saved) => this.current.next({ ...DEFAULT_MIX, ...saved, ...this.unsaved }));
    merge(this.changes.pipe(auditTime(200)), fromEvent(window, 'pagehide')).subscribe(() =>
      this.save(),
    );
  }

  set(path: string, value: Mix[string]): void {
    this.unsaved[path] = value;
    this.current.next({ ...this.current.value, [path]: value });
    this.changes.next();
  }

  private save(): void {
    if (Object.keys(this.unsaved).length === 0) return;
    const mix = { ...this.store.get<Mix>(SAVED), ...this.unsaved };
    this.unsaved = {};
    this.store.set(SAVED, mix).catch(this.notices.handleError);
  }
}
