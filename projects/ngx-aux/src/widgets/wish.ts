import { AuxWidget } from './aux-widget';
import { isSelect } from './select-widget';

/** What was asked of an option, and what the widget made of it. */
export class Wish {
  asked = false;
  wanted: unknown;
  shown: unknown;

  /** A meter's readings come this way, and plain numbers need none of the care of `write`. */
  private readonly takesNumbersPlainly: boolean;

  private grants = 0;

  /** @param beforeFirst Runs whenever the first value is granted, as it is again when a limit changes. */
  constructor(
    private readonly widget: AuxWidget,
    readonly option: string,
    private readonly write: (value: unknown) => void,
    private beforeFirst?: (first: unknown) => void,
  ) {
    this.takesNumbersPlainly = option !== 'base' && !isSelect(widget);
  }

  /** Whether nobody has changed the option since it was asked for. */
  get stands(): boolean {
    return this.asked && Object.is(this.shown, this.widget.get(this.option));
  }

  grant(value: unknown): void {
    const { widget, option } = this;
    const turn = ++this.grants;
    if (this.beforeFirst && turn > 1 && value !== this.wanted) this.beforeFirst = undefined;
    this.beforeFirst?.(value);
    if (this.takesNumbersPlainly && Number.isFinite(value)) widget.set(option, value);
    else this.write(value);
    // A listener has asked for a newer value.
    if (turn !== this.grants) return;
    this.asked = true;
    this.wanted = value;
    this.shown = widget.get(option);
  }
}
