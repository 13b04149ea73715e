import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, Type, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { SideLink, SideNav } from '../shell/side-nav';
import { Source } from '../shell/source';
import { ENTRIES, Entry } from './entries';
import { OptionTable } from './option-table';

/** One tag: its sample, live and as source, and its options. */
@Component({
  selector: 'app-tag-page',
  imports: [NgComponentOutlet, OptionTable, RouterLink, SideNav, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'with-side-nav' },
  templateUrl: 'tag-page.html',
  styles: `
    h1 {
      margin-right: auto;
      font-family: var(--code);
    }
    .row a {
      padding: 8px 0;
    }
    code {
      color: var(--accent);
    }
    code + code {
      margin-left: 1ch;
    }
    .pair.wide {
      grid-template-columns: minmax(0, 1fr);
    }
  `,
})
export class TagPage {
  readonly entry = input.required<Entry>();
  readonly sample = input.required<Type<unknown>>();
  protected readonly links: SideLink[] = ENTRIES.map(({ tag }) => ({ path: tag, title: tag })).sort(
    (a, b) => a.title.localeCompare(b.title),
  );
}
