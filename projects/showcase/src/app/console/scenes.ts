import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { AuxStore, injectValue } from 'ngx-aux/backends';
import { DEFAULT_MIX, Mix } from '../mix';
import { Notices } from '../shell/notices';

const SAVED = 'localStorage:ngx-aux-showcase/scenes';

/** The master is left out, so that a recall never changes the level in the room. */
const PATHS = Object.keys(DEFAULT_MIX).filter((path) => !/^master|name$/.test(path));

@Component({
  selector: 'app-scenes',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (name of ['A', 'B', 'C']; track name) {
      <button [disabled]="!saved()[name]" (click)="recall(saved()[name])">Recall {{ name }}</button>
      <button
        [attr.aria-label]="'Save ' + name"
        [disabled]="status() !== 'online'"
        (click)="save(name)"
      >
        Save
      </button>
    }
    <button class="wide" (click)="recall(defaults)">Default mix</button>
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: 1fr auto;
      gap: 4px;
    }
    .wide {
      grid-column: span 2;
    }
  `,
})
export class Scenes {
  protected readonly defaults = DEFAULT_MIX;
  protected readonly saved = injectValue<Record<string, Mix>>(SAVED, { first: {} });
  private readonly store = inject(AuxStore);
  private readonly notices = inject(Notices);
  protected readonly status = this.store.getBackendStatus('mixer');

  constructor() {
    // Most settings are not on screen, but saving and undoing need their values all the same.
    for (const path of PATHS) {
      this.store.getBackendValue(`mixer:${path}`).pipe(takeUntilDestroyed()).subscribe();
    }
  }

  protected save(name: string): void {
    const mix = Object.fromEntries(PATHS.map((path) => [path, this.store.get(`mixer:${path}`)]));
    this.store.set(SAVED, { ...this.saved(), [name]: mix }).catch(this.notices.handleError);
  }

  protected recall(mix: Mix): void {
    for (const path of PATHS.filter((path) => mix[path] !== this.store.get(`mixer:${path}`))) {
      this.store.set(`mixer:${path}`, mix[path]).catch(this.notices.handleError);
    }
  }
}
