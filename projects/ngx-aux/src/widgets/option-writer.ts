import { Fit, isNothing } from '../controls/fit';
import { Gate } from '../controls/gate';
import { InternalWidget } from './aux-internals';
import { AuxWidget } from './aux-widget';
import { fitOption } from './option-fit';
import { withinLimits } from './option-limits';
import { withinEnds } from './ranges';
import { clearOption } from './repairs/clear-option';
import { firstLevelRepair } from './repairs/first-level';
import { listsChildren, setChildren } from './repairs/given-children';
import { keepAriaOption } from './repairs/kept-names';
import { isMeter, labelInfinity, restartMeter } from './repairs/meters';
import { mendRanges } from './repairs/range-arithmetic';
import { keepValueAsShown } from './repairs/raw-values';
import { withSafeMarkup } from './repairs/safe-markup';
import { givenBase, keepBaseInRange, setBase, snapFromBase } from './repairs/scale-base';
import { setSelectValue } from './repairs/select-value';
import { restateMaximum } from './repairs/slider-roles';
import { Wishes, guardUserChanges } from './repairs/user-changes';
import { setWhole } from './repairs/whole-sets';
import { isSelect, isSelectEntry } from './select-widget';
import { warnOfUselessStep } from './step-advice';
import { warningOfUnknownWords } from './unknown-words';
import { Wish } from './wish';

declare const ngDevMode: unknown;

/** Options that AUX clips or looks up at the moment they are set. */
const BOUNDED =
  /^(values?|lower|upper|top|bottom|[xyz]|freq|gain|q|ratio|threshold|base|selected|select|show)$/;

/** Options that decide how the bounded ones come out. */
const BOUND =
  /(^|[._])(min|max|snap|entries|buttons|pages)$|^(range_.|lower|upper|count|multi_select)$/;

/** Options whose value cannot be told from their default, or from one that a part has inherited. */
const OWN = /\.|^(step|reset)$/;

const WRITER = Symbol();

/**
 * The one way by which options reach a widget. It makes their order irrelevant, by remembering
 * what was asked of the bounded ones and asking again when a bound changes.
 */
export class OptionWriter implements Wishes {
  private readonly wishes = new Map<string, Wish>();
  private readonly gates = new Map<string, Gate>();
  /** Those of the `OWN` options that have a value from the application. */
  private own?: Set<string>;
  private hasHadSource = false;

  private constructor(private readonly widget: AuxWidget) {
    guardUserChanges(widget, this);
    keepValueAsShown(widget);
    // A multimeter makes its channels only as it draws.
    if ('meters' in widget) {
      widget.on('child_added', () => labelInfinity(widget as InternalWidget, this.wanted('value')));
    }
    if (!widget.getOptionType('base')) return;
    this.remember('base', givenBase(widget));
    this.clampBase();
  }

  static of(widget: AuxWidget): OptionWriter {
    return ((widget as { [WRITER]?: OptionWriter })[WRITER] ??= new OptionWriter(widget));
  }

  static isBounded(option: string): boolean {
    return BOUNDED.test(option);
  }

  /** Whether the application has given a value to `step` or `reset`, also through a value knob. */
  static hasOwn(widget: InternalWidget, option: string): boolean {
    const { parent, element } = widget;
    if (OptionWriter.of(widget).own?.has(option) || element.hasAttribute(option)) return true;
    const names = parent?.knob === widget ? [option, `knob.${option}`] : [];
    return names.some((name) => OptionWriter.hasOwn(parent as InternalWidget, name));
  }

  /** Call when `value` is bound. A meter must show nothing of what it was bound to before. */
  beginSource(): void {
    if (this.hasHadSource && isMeter(this.widget))
      restartMeter(this.widget as InternalWidget, this.isGiven);
    this.hasHadSource = true;
  }

  /** The way in for values from outside. `tag` is marked while they do not fit. */
  gate(option: string, tag: Element): Gate {
    let gate = this.gates.get(option);
    if (!gate) {
      const fit: Fit = (value, isOwn) =>
        withinLimits(
          this.widget as InternalWidget,
          option,
          fitOption(this.widget, option, value, isOwn),
        );
      let set = this.setter(option);
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        set = warningOfUnknownWords(this.widget, tag, option, set);
      }
      this.gates.set(option, (gate = new Gate(tag, option, fit, set, BOUNDED.test(option))));
    }
    return gate;
  }

  /** Makes the function that sets one option, so that each value costs no look-ups. */
  setter(option: string): (value: unknown) => void {
    const wish = BOUNDED.test(option) ? this.wishFor(option) : undefined;
    const set = wish ? wish.grant.bind(wish) : (value: unknown): void => this.write(option, value);
    if (isSelectEntry(this.widget) && /^(value|label|icon)$/.test(option)) {
      return (value) => this.changeEntry(() => set(value));
    }
    if (!BOUND.test(option)) return set;
    return (value) => {
      this.keepingWishes(() => set(value));
      if (option.endsWith('min')) restateMaximum(this.widget);
    };
  }

  /** Whether the application gives this option, by an attribute or any kind of binding. */
  readonly isGiven = (option: string): boolean =>
    this.gates.has(option) || this.widget.element.hasAttribute(option);

  /** Records a value that the widget was constructed with. */
  remember(option: string, wanted: unknown): void {
    Object.assign(this.wishFor(option), { asked: true, wanted, shown: this.widget.get(option) });
  }

  wanted(option: string): unknown {
    const wish = this.wishes.get(option);
    return wish?.stands ? wish.wanted : undefined;
  }

  /** The user has set this option, or is about to choose a value outright. */
  forget(option?: string): void {
    for (const wish of this.wishes.values())
      wish.asked &&= option !== undefined && wish.option !== option;
  }

  /** Makes a change to the widget's bounds or children, then asks again for what it affects. */
  keepingWishes(change: () => void): void {
    // A wish lapses once the user, or code that went around us, has changed the option.
    for (const wish of this.wishes.values()) wish.asked = wish.stands;
    change();
    const standing = [...this.wishes.values()].filter((wish) => wish.asked);
    for (const wish of standing) wish.grant(wish.wanted);
    // The two ends of a spread bound each other.
    for (const wish of standing) if (wish.shown !== wish.wanted) wish.grant(wish.wanted);
  }

  /** A select copies the value, label and icon of its entry, once. */
  private changeEntry(change: () => void): void {
    const select = this.widget.parent as InternalWidget | undefined;
    if (!select) return change();
    OptionWriter.of(select).keepingWishes(() => {
      change();
      if (this.widget.getOptionType('icon')) {
        select.set(
          '_has_icon',
          select.entries?.some((entry) => entry.get('icon')),
        );
      }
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
      const widget = this.widget as InternalWidget;
      const beforeFirst = option === 'value' ? firstLevelRepair(widget, this.isGiven) : undefined;
      wish = new Wish(widget, option, (value) => this.write(option, value), beforeFirst);
      this.wishes.set(option, wish);
    }
    return wish;
  }

  private write(option: string, value: unknown): void {
    const widget = this.widget as InternalWidget;
    if (option === 'value' && isSelect(widget)) return setSelectValue(widget, value);
    if (listsChildren(widget, option)) {
      return setChildren(widget, option, withSafeMarkup(widget, option, value ?? []));
    }
    keepAriaOption(widget, option, value);
    if (option === 'base') setBase(widget, value);
    else if (isNothing(value)) clearOption(widget, option, value);
    else {
      const safe = withSafeMarkup(widget, option, withinEnds(widget, option, value));
      setWhole(widget, option, safe, this.isGiven);
      if (option === 'value' && isMeter(widget)) labelInfinity(widget, value);
    }
    if (typeof value === 'object' && option.startsWith('range_')) this.refreshChildren();
    if (option === 'base') {
      this.clampBase();
      snapFromBase(widget, value);
    }
    if (/snap$|scale$|^range_/.test(option)) mendRanges(widget);
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && /step$|^range_/.test(option)) {
      warnOfUselessStep(widget);
    }
    if (OWN.test(option) && !isNothing(value)) (this.own ??= new Set()).add(option);
    else this.own?.delete(option);
    this.keepPartsOwn(option);
  }

  /** `scale.base` beats `base`, which the widget has just passed on to its scale. */
  private keepPartsOwn(option: string): void {
    for (const own of this.own ?? []) {
      if (own.endsWith(`.${option}`)) this.widget.set(own, this.widget.get(own));
    }
  }

  private clampBase(): void {
    keepBaseInRange(this.widget);
    this.wishFor('base').shown = this.widget.get('base');
  }
}
