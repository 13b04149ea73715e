import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink, RouterLinkActive } from '@angular/router';
import { reveal } from './reveal';

export interface SideLink {
  /** Relative to the current page's parent. */
  readonly path: string;
  readonly title: string;
}

/** Links to a page's siblings: a column beside it, or a row above it where the screen is narrow. */
@Component({
  selector: 'app-side-nav',
  imports: [RouterLink, RouterLinkActive],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <nav #list [attr.aria-label]="label()">
      @for (link of links(); track link) {
        <a
          #anchor
          [routerLink]="['..', link.path]"
          routerLinkActive
          ariaCurrentWhenActive="page"
          (isActiveChange)="$event && reveal(anchor, list)"
          >{{ link.title }}</a
        >
      }
    </nav>
  `,
  styles: `
    nav {
      display: flex;
      overflow: auto;
      scrollbar-width: thin;
    }
    @media (width >= 900px) {
      :host {
        position: sticky;
        top: 54px;
      }
      nav {
        flex-direction: column;
        max-height: calc(100dvh - 66px);
      }
    }
  `,
})
export class SideNav {
  readonly label = input.required<string>();
  readonly links = input.required<SideLink[]>();
  protected readonly reveal = reveal;
}
