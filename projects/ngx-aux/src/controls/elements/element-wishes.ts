import { isEcho } from '../../values/is-echo';
import { sameValue } from '../../values/same-value';
import { watchTemplate } from '../template-values';
import { isRadioGroup } from './choices';
import { ElementEdits, Watched } from './element-edits';

/** How long a number that was refused waits for the limit that would allow it, in ms. */
const PATIENCE = 250;

interface Wish {
  readonly name: string;
  readonly value: unknown;
  /** Reports why it was refused, unless it is granted first. */
  complaint?: ReturnType<typeof setTimeout>;
}

/**
 * Makes the order of properties irrelevant. An element clips or refuses a number by the limits that
 * it has at that moment, and a value by its choices, so they are asked for again when those change.
 */
export class ElementWishes {
  private readonly wishes = new Map<Watched, Wish>();
  private bounds?: MutationObserver;

  constructor(
    private readonly element: Element,
    private readonly edits: ElementEdits,
    private readonly report: (error: unknown, option: string) => void,
  ) {
    edits.changedByOthers = (property) => this.wishes.delete(property);
  }

  set(name: string, property: Watched, value: unknown): void {
    const { wishes, edits } = this;
    for (const other of wishes.keys()) {
      if (!edits.isSetting && !sameValue(other.get(), other.known)) wishes.delete(other);
    }
    clearTimeout(wishes.get(property)?.complaint);
    wishes.delete(property);
    const isLimited = typeof value === 'number' || name === 'value';
    if (isLimited) {
      wishes.set(property, { name, value });
      this.watchBounds();
    }
    try {
      edits.write(property, value);
    } catch (error) {
      const wish = wishes.get(property);
      if (!wish || typeof value !== 'number') throw error;
      wish.complaint = setTimeout(() => this.report(error, name), PATIENCE);
    }
    if (isLimited || /^(min|max|step|items|multiple)$/.test(name)) this.askAgain(property);
  }

  /** Twice, since a wish that is granted may make way for one before it. */
  private askAgain(changed?: Watched): void {
    const { wishes, edits } = this;
    for (const round of wishes.size > 1 ? [1, 2] : [1]) {
      for (const [property, { name, value, complaint }] of wishes) {
        // An element may keep a value, and yet show it clipped.
        const isMet = isEcho(property.get(), value) && (name !== 'value' || property === changed);
        const isUntold = edits.touch.isInUse && !sameValue(property.get(), property.known);
        if (isMet || isUntold || (property === changed && round === 1)) continue;
        try {
          edits.write(property, value);
          clearTimeout(complaint);
        } catch {
          // Its first refusal is the one that is reported.
        }
      }
    }
    // Those changes were ours.
    this.bounds?.takeRecords();
  }

  private watchBounds(): void {
    if (this.bounds) return;
    const { element } = this;
    const hasChoices = element.localName === 'select' || isRadioGroup(element);
    this.bounds = new MutationObserver(() => this.askAgain());
    this.bounds.observe(element, {
      attributeFilter: hasChoices ? ['value'] : ['min', 'max', 'step'],
      childList: hasChoices,
      characterData: hasChoices,
      subtree: hasChoices,
    });
    watchTemplate(element, (name) => /^(min|max|step)$/.test(name) && this.askAgain());
  }
}
