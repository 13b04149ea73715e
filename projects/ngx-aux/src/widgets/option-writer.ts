import { AuxWidget } from './aux-widget';
import { isSelect, isSelectEntry, setSelectValue } from './select-widget';
import { Wish } from './wish';

/** Options that AUX clips or looks up at the moment they are set. */
const BOUNDED =
  /^(values?|lower|upper|top|bottom|[xyz]|freq|gain|q|ratio|base|selected|select|show)$/;

/** Options that decide how the bounded ones come out. */
const BOUND = /(^|[._])(min|max|snap|entries|buttons)$|^(range_.|lower|upper|count|multi_select)$/;

const WRITER = Symbol();

/**
 * The one way by which options reach a widget. It makes their order irrelevant, by remembering
 * what was asked of the bounded ones and asking again when a bound changes.
 */
export class OptionWriter {
  private readonly wishes = new Map<string, Wish>();

  private constructor(private readonly widget: AuxWidget) {
    if (!widget.getOptionType('base')) return;
    // A `base` of false means `min`, which AUX looks up only once.
    const base = widget.get('base') ?? false;
    const followsMin = widget.getDefault('base') === false && base === widget.get('min');
    this.remember('base', followsMin ? false : base);
    this.keepBaseInRange();
  }

  static of(widget: AuxWidget): OptionWriter {
    return ((widget as { [WRITER]?: OptionWriter })[WRITER] ??= new OptionWriter(widget));
  }

  static isBounded(option: string): boolean {
    return BOUNDED.test(option);
  }

  /** Makes the function that sets one option, so that each value costs no look-ups. */
  setter(option: string): (value: unknown) => void {
    const wish = BOUNDED.test(option) ? this.wishFor(option) : undefined;
    const set = wish ? wish.grant.bind(wish) : (value: unknown): void => this.write(option, value);
    if (isSelectEntry(this.widget) && /^(value|label)$/.test(option)) {
      return (value) => this.changeEntry(() => set(value));
    }
    if (!BOUND.test(option)) return set;
    return (value) => this.keepingWishes(() => set(value));
  }

  /** Records a value that the widget was constructed with. */
  remember(option: string, wanted: unknown): void {
    Object.assign(this.wishFor(option), { asked: true, wanted, shown: this.widget.get(option) });
  }

  /** Makes a change to the widget's bounds or children, then asks again for what it affects. */
  keepingWishes(change: () => void): void {
    // A wish lapses once the user, or code that went around us, has changed the option.
    for (const wish of this.wishes.values()) {
      wish.asked &&= Object.is(wish.shown, this.widget.get(wish.option));
    }
    change();
    const standing = [...this.wishes.values()].filter((wish) => wish.asked);
    for (const wish of standing) wish.grant(wish.wanted);
    // The two ends of a spread bound each other.
    for (const wish of standing) if (wish.shown !== wish.wanted) wish.grant(wish.wanted);
  }

  /** A select copies the value and label of its entry, once. */
  private changeEntry(change: () => void): void {
    const select = this.widget.parent;
    if (!select) return change();
    OptionWriter.of(select).keepingWishes(() => {
      change();
      if (select.get('selected_entry') === this.widget) select.set('selected_entry', this.widget);
    });
  }

  /** A chart's ranges also bound its handles. */
  private refreshChildren(): void {
    for (const child of this.widget.getChildren()) {
      (child as { [WRITER]?: OptionWriter })[WRITER]?.keepingWishes(() => undefined);
    }
  }

  private wishFor(option: string): Wish {
    let wish = this.wishes.get(option);
    if (!wish) {
      wish = new Wish(this.widget, option, (value) => this.write(option, value));
      this.wishes.set(option, wish);
    }
    return wish;
  }

  private write(option: string, value: unknown): void {
    const { widget } = this;
    if (option === 'value' && isSelect(widget)) return setSelectValue(widget, value);
    if (value === undefined || value === null) return this.clear(option, value);
    // A knob would label its tag, and leave the part that takes the focus with no name.
    if (option.startsWith('aria_'))
      (widget as { circular?: AuxWidget }).circular?.set(option, value);
    // AUX would write a string as HTML.
    const isText = typeof value === 'string' && /(^|\.)content$/.test(option);
    widget.set(option, isText ? widget.element.ownerDocument.createTextNode(value) : value);
    if (typeof value === 'object' && option.startsWith('range_')) this.refreshChildren();
    if (option === 'base') this.keepBaseInRange();
  }

  /** A scale hangs the page if its `base`, or the 0 that stands in for none, is out of range. */
  private keepBaseInRange(): void {
    const { widget } = this;
    const [base, ...ends] = ['base', 'min', 'max'].map((name) => Number(widget.get(name) ?? 0));
    const nearest = Math.min(Math.max(base, Math.min(...ends)), Math.max(...ends));
    if (nearest !== base) widget.set('base', nearest);
    this.wishFor('base').shown = widget.get('base');
  }

  /** Not `widget.reset`, which on a fader resets the value whichever option it is given. */
  private clear(option: string, nothing: null | undefined): void {
    const type = this.widget.getOptionType(option);
    const takesNothing = !type || (nothing === null && /object|mixed/.test(type));
    const value = takesNothing ? nothing : this.widget.getDefault(option);
    if (value !== this.widget.get(option)) this.widget.set(option, value);
  }
}
