import { unknownOption } from '../controls/control';
import { parseAttribute } from './attribute-value';
import { InternalElement, InternalElementClass } from './aux-internals';
import { AuxWidget, optionTypesOf } from './aux-widget';
import { OptionWriter } from './option-writer';

/** Attributes that AUX never reads as options. Its option names have no hyphens. */
const PLAIN_ATTRIBUTE = /-|^(id|class|style|title|role|tabindex|slot|hidden|prefix)$/;

/** Text that does no harm even if AUX meets it in a copy of the element, and runs it. */
const HARMLESS = /^[\w .+-]*$/;

/** How the bindings of a template reach one AUX element, before its widget exists and after. */
export class ManagedElement {
  /** `new` while Angular writes the static attributes; `waiting` while the tag is undefined. */
  phase: 'new' | 'waiting' | 'built' | 'foreign' = 'new';

  /** What was asked too early: the latest of each binding. */
  private readonly early = new Map<string, () => void>();
  /** The properties that have turned out to be options. */
  private readonly setters = new Map<string, (value: unknown) => void>();
  private boundClasses: string[] = [];

  /** @param run Runs AUX's code outside Angular's zone, and reports what it throws. */
  constructor(
    readonly element: InternalElement,
    private readonly run: (subject: string, work: () => void) => void,
  ) {}

  /** The widget exists, or (`foreign`) never will. */
  finish(phase: 'built' | 'foreign'): void {
    this.phase = phase;
    if (phase === 'built') this.rememberStaticValues();
    this.early.forEach((work, subject) => this.run(subject, work));
    this.early.clear();
  }

  setProperty(name: string, value: unknown, plainly: () => void): void {
    const set = this.setters.get(name);
    if (set) return this.run(`[${name}]`, () => set(value));
    if (name === 'className') return this.setClasses(String(value ?? ''));
    if (name in this.element && this.phase !== 'built') return plainly();
    this.whenBuilt(`[${name}]`, () => {
      const { auxWidget: widget } = this.element;
      const option = this.optionOf(name, Object.getPrototypeOf(this.element));
      if (widget && option) {
        const setter = OptionWriter.of(widget).setter(option);
        this.setters.set(name, setter);
        return setter(value);
      }
      if (widget && !(name in this.element)) {
        throw unknownOption(this.element, name, () => Object.keys(optionTypesOf(widget)));
      }
      plainly();
    });
  }

  /** Sets a bound attribute, or with `null` removes it. */
  setAttribute(name: string, text: string | null, plainly: () => void): void {
    if (name === 'class') return this.setClasses(text ?? '');
    if (PLAIN_ATTRIBUTE.test(name)) return plainly();
    this.whenBuilt(`[attr.${name}]`, () => {
      const { auxWidget: widget } = this.element;
      const option = this.optionOf(name);
      if (!widget || !option) return plainly();
      this.mirror(name, text);
      const type = widget.getOptionType(option) ?? 'string';
      OptionWriter.of(widget).setter(option)(
        text === null ? undefined : parseAttribute(text, type),
      );
    });
  }

  /** An AUX element forwards a widget event to the DOM only if it had its widget when asked. */
  forwardEvent(type: string): void {
    if (this.phase === 'built') return;
    this.whenBuilt(`(${type})`, () =>
      this.element.addEventListener(type, () => undefined, { once: true }),
    );
  }

  private whenBuilt(subject: string, work: () => void): void {
    if (this.phase === 'waiting') this.early.set(subject, work);
    else this.run(subject, work);
  }

  /** The option behind an attribute, or behind a property that `prototype` defines. */
  private optionOf(name: string, prototype?: object): string | undefined {
    const { observedAttributes } = this.element.constructor as Partial<InternalElementClass>;
    if (!this.element.auxWidget || name === 'options') return undefined;
    // Where HTML has taken a name, AUX offers the option with `aux` in front.
    const option = name.replace(/^aux/, '');
    const isOption = prototype
      ? Object.hasOwn(prototype, name) &&
        Object.hasOwn(optionTypesOf(this.element.auxWidget), option)
      : observedAttributes?.includes(name);
    return isOption ? option : undefined;
  }

  /** Shows a bound attribute in the DOM, for style sheets, without AUX reading it. */
  private mirror(name: string, text: string | null): void {
    const { element } = this;
    const read = element._auxAttributeChanged;
    element._auxAttributeChanged = () => undefined;
    if (text !== null && HARMLESS.test(text)) element.setAttribute(name, text);
    else element.removeAttribute(name);
    element._auxAttributeChanged = read;
  }

  /** Replaces the whole class list, but for the classes that AUX put there. */
  private setClasses(classes: string): void {
    const kept = [...this.element.classList].filter(
      (name) => name.startsWith('aux-') && !this.boundClasses.includes(name),
    );
    this.boundClasses = classes.split(/\s+/).filter((name) => name && !kept.includes(name));
    this.element.setAttribute('class', [...this.boundClasses, ...kept].join(' '));
  }

  /** A static `value` must survive a `[max]` that is bound, and so comes later. */
  private rememberStaticValues(): void {
    const widget = this.element.auxWidget as AuxWidget;
    const writer = OptionWriter.of(widget);
    for (const { name, value } of this.element.attributes) {
      const type = OptionWriter.isBounded(name) && widget.getOptionType(name);
      if (!type) continue;
      const isNumber = /^(number|int)/.test(type) && !Number.isNaN(Number(value));
      if (type === 'mixed') writer.setter(name)(parseAttribute(value, type));
      else writer.remember(name, isNumber ? Number(value) : widget.get(name));
    }
  }
}
