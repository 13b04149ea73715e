import { ChangeDetectionStrategy, Component, EventEmitter, Input, Output } from '@angular/core';
import { BindingRow, STATUSES, hasProblem } from '../reading/binding-row';
import { Spotlight, drawnPartOf } from './spotlight';
import { valueText } from './value-text';
import { elementText, failureText, timeText } from './wording';

/** In px, as the style sheet has it. */
const ROW_HEIGHT = 26;

/** More than the tallest screen has room for. */
const DRAWN_ROWS = 50;

/** The list of bindings. Only the rows around the view are in the DOM. */
@Component({
  selector: 'ngx-aux-binding-table',
  imports: [Spotlight],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './binding-table.html',
  styleUrls: ['./table.css', './binding-table.css'],
})
export class BindingTable {
  @Input({ required: true }) rows!: readonly BindingRow[];
  /** What the user has chosen to see, once it has been scrolled to. */
  @Output() readonly revealed = new EventEmitter<Element>();

  protected scrolled = 0;
  protected hovered?: Element;
  protected readonly rowHeight = ROW_HEIGHT;
  protected readonly meanings = STATUSES;
  protected readonly hasProblem = hasProblem;
  protected readonly elementText = elementText;
  protected readonly failureText = failureText;
  protected readonly timeText = timeText;
  protected readonly valueText = valueText;

  private choice?: BindingRow;

  protected get first(): number {
    const atTop = Math.floor(this.scrolled / ROW_HEIGHT) - 3;
    return Math.max(0, Math.min(atTop, this.rows.length - DRAWN_ROWS));
  }

  protected get drawn(): readonly BindingRow[] {
    return this.rows.slice(this.first, this.first + DRAWN_ROWS);
  }

  protected get chosen(): BindingRow | undefined {
    return this.choice && this.rows.find((row) => this.isChosen(row));
  }

  protected isChosen({ element, directive, key }: BindingRow): boolean {
    const { choice } = this;
    return choice?.element === element && choice.directive === directive && choice.key === key;
  }

  protected choose(row: BindingRow): void {
    this.choice = this.isChosen(row) ? undefined : row;
    if (!this.choice) return;
    const drawn = drawnPartOf(row.element);
    drawn.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' });
    this.revealed.emit(drawn);
  }

  protected factsText(row: BindingRow): string {
    const { hands, guards, meaning } = row.facts?.() ?? {};
    return [hands, guards, meaning].filter(Boolean).join('; ');
  }

  protected sizeOf({ element }: BindingRow): string {
    const { width, height } = drawnPartOf(element).getBoundingClientRect();
    const size = `${Math.round(width)} × ${Math.round(height)} px`;
    return width * height > 0 ? size : `${size}: it is hidden, or has no size`;
  }
}
