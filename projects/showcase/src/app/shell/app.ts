import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { LinkBar } from '../link/link-bar';
import { PAGES } from '../pages';
import { Notices } from './notices';

@Component({
  selector: 'app-root',
  imports: [LinkBar, RouterLink, RouterLinkActive, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header class="row">
      <strong>ngx-aux</strong>
      <nav aria-label="Pages">
        @for (page of pages; track page.path) {
          <a [routerLink]="page.path" routerLinkActive ariaCurrentWhenActive="page">{{
            page.title
          }}</a>
        }
      </nav>
      <app-link-bar />
    </header>
    <main><router-outlet /></main>
    @if (notices.latest(); as notice) {
      <div class="row" role="alert">
        {{ notice }} <button (click)="notices.latest.set('')">Dismiss</button>
      </div>
    }
  `,
  styles: `
    header {
      position: sticky;
      top: 0;
      z-index: 10;
      padding: 6px 12px;
      background: var(--panel);
      border-bottom: 1px solid var(--line);
    }
    nav {
      display: flex;
      margin-right: auto;
    }
    main {
      padding: 10px 12px;
    }
    [role='alert'] {
      position: fixed;
      right: 12px;
      bottom: 12px;
      z-index: 10;
      max-width: 600px;
      padding: 10px 14px;
      border: 1px solid var(--danger);
      border-radius: 6px;
      background: var(--panel);
    }
  `,
})
export class App {
  protected readonly pages = PAGES.filter((page) => page.title);
  protected readonly notices = inject(Notices);
}
