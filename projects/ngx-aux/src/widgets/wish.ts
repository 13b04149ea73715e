import { InternalWidget } from './aux-internals';
import { AuxWidget } from './aux-widget';
import { firstLevelRepair } from './repairs/first-level';
import { isSelect } from './select-widget';

/** What was asked of an option, and what the widget made of it. */
export class Wish {
  asked = false;
  wanted: unknown;
  shown: unknown;

  /** A meter's readings come this way, and plain numbers need none of the care of `write`. */
  private readonly takesNumbersPlainly: boolean;

  private grants = 0;
  /** Gone once a second value has been asked for. The first is granted again when a limit changes. */
  private beforeFirst?: () => void;

  constructor(
    private readonly widget: AuxWidget,
    readonly option: string,
    private readonly write: (value: unknown) => void,
  ) {
    this.takesNumbersPlainly = option !== 'base' && !isSelect(widget);
    if (option === 'value') this.beforeFirst = firstLevelRepair(widget as InternalWidget);
  }

  /** Whether nobody has changed the option since it was asked for. */
  get stands(): boolean {
    return this.asked && Object.is(this.shown, this.widget.get(this.option));
  }

  grant(value: unknown): void {
    const { widget, option } = this;
    const turn = ++this.grants;
    if (this.beforeFirst && turn > 1 && value !== this.wanted) this.beforeFirst = undefined;
    this.beforeFirst?.();
    if (this.takesNumbersPlainly && Number.isFinite(value)) widget.set(option, value);
    else this.write(value);
    // A listener has asked for a newer value.
    if (turn !== this.grants) return;
    this.asked = true;
    this.wanted = value;
    this.shown = widget.get(option);
  }
}
