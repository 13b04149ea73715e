import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import { Entry } from './entries';
import { Option, Section, sectionsOf } from './option-sections';
import { matches } from './search';

/** A tag's options. Only its own are unfolded, until a search finds others. */
@Component({
  selector: 'app-option-table',
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: 'option-table.html',
  styleUrl: 'option-table.css',
})
export class OptionTable {
  readonly entry = input.required<Entry>();
  protected readonly query = signal('');
  private readonly sections = computed(() => sectionsOf(this.entry()));
  protected readonly found = computed((): Section[] =>
    this.sections()
      .map((section) => ({ ...section, options: search(section.options, this.query()) }))
      .filter(({ options }) => options.length > 0),
  );
  protected readonly count = computed(() => this.found().flatMap(({ options }) => options).length);
}

/** Options that match by name come before those that match otherwise. */
function search(options: readonly Option[], query: string): Option[] {
  const rank = ({ name }: Option): number => (matches(query, name) ? 0 : 1);
  return options
    .filter(({ name, type, description }) => matches(query, name, type, description))
    .sort((a, b) => rank(a) - rank(b));
}
