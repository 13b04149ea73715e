import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, Type, computed, input, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { AuxDirectivesModule } from 'ngx-aux';
import { ENTRIES, Entry, GROUPS, Group } from './entries';
import { matches } from './search';

/** Every tag, live, on one page. */
@Component({
  selector: 'app-overview',
  imports: [AuxDirectivesModule, NgComponentOutlet, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  templateUrl: 'overview.html',
  styleUrl: 'overview.css',
})
export class Overview {
  /** By tag. */
  readonly samples = input.required<Record<string, Type<unknown>>>();
  protected readonly groups = GROUPS;
  protected readonly total = ENTRIES.length;
  protected readonly query = signal('');
  protected readonly found = computed(
    () =>
      new Set<Entry>(
        GROUPS.flatMap(({ title, entries }) =>
          entries.filter(({ tag, summary }) => matches(this.query(), tag, summary, title)),
        ),
      ),
  );

  protected hasFound({ entries }: Group): boolean {
    return entries.some((entry) => this.found().has(entry));
  }
}
