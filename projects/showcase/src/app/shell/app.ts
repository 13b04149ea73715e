import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { LinkBar } from '../link/link-bar';
import { PAGES } from '../pages';
import { Notices } from './notices';
import { reveal } from './reveal';

@Component({
  selector: 'app-root',
  imports: [LinkBar, RouterLink, RouterLinkActive, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header>
      <strong>ngx-aux</strong>
      <nav #list aria-label="Pages">
        @for (page of pages; track page.path) {
          <a
            #anchor
            [routerLink]="page.path"
            routerLinkActive
            ariaCurrentWhenActive="page"
            (isActiveChange)="$event && reveal(anchor, list)"
            >{{ page.title }}</a
          >
        }
      </nav>
      <app-link-bar />
    </header>
    <main><router-outlet /></main>
    @if (notices.latest(); as notice) {
      <div class="row notice" role="alert">
        {{ notice }} <button (click)="notices.latest.set('')">Dismiss</button>
      </div>
    } @else if (notices.hint(); as hint) {
      <div class="row notice" role="status">
        {{ hint }} <button (click)="notices.hint.set('')">Dismiss</button>
      </div>
    }
  `,
  styles: `
    header {
      position: sticky;
      top: 0;
      z-index: 2000;
      display: flex;
      align-items: center;
      gap: 4px 16px;
      padding: 6px 12px;
      background: var(--panel);
      border-bottom: 1px solid var(--line);
    }
    nav {
      display: flex;
      margin-right: auto;
      overflow-x: auto;
      scrollbar-width: none;
    }
    main {
      padding: 10px 12px;
    }
    .notice {
      position: fixed;
      right: 12px;
      bottom: 12px;
      z-index: 2000;
      box-sizing: border-box;
      max-width: min(600px, 100vw - 24px);
      overflow-wrap: anywhere;
      padding: 10px 14px;
      border: 1px solid var(--accent);
      border-radius: 6px;
      background: var(--panel);
    }
    [role='alert'] {
      border-color: var(--danger);
    }
    /* Two rows would take too much room to stay on the screen. */
    @media (700px <= width < 1200px) {
      header {
        position: static;
        flex-wrap: wrap;
      }
    }
    @media (width < 700px) {
      header {
        gap: 4px;
        padding: 3px 8px;
      }
      strong {
        display: none;
      }
      /* The fading end tells that there is more. */
      nav {
        padding-right: 20px;
        mask-image: linear-gradient(to left, transparent, black 28px);
      }
      main {
        padding: 8px;
      }
    }
  `,
})
export class App {
  protected readonly pages = PAGES.filter((page) => page.title);
  protected readonly notices = inject(Notices);
  protected readonly reveal = reveal;
}
