import { unknownOption } from '../controls/control';
import { Gate } from '../controls/gate';
import { InternalElement, InternalElementClass } from './aux-internals';
import { AuxWidget, optionTypesOf } from './aux-widget';
import { OptionWriter } from './option-writer';
import { parseAttribute } from './repairs/attribute-value';
import { replaceClasses } from './repairs/kept-classes';
import { nameHandles } from './repairs/slider-roles';
import { mirrorAttribute } from './repairs/unread-attributes';

/** Attributes that AUX never reads as options. Its option names have no hyphens. */
const PLAIN_ATTRIBUTE = /-|^(id|class|style|title|role|tabindex|slot|hidden|prefix)$/;

/** How the bindings of a template reach one AUX element, before its widget exists and after. */
export class ManagedElement {
  /** `new` while Angular writes the static attributes; `waiting` while the tag is undefined. */
  phase: 'new' | 'waiting' | 'built' | 'foreign' = 'new';

  /** What was asked too early: the latest of each binding. */
  private readonly early = new Map<string, () => void>();
  /** The properties that have turned out to be options. */
  private readonly gates = new Map<string, Gate>();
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
    const known = this.gates.get(name);
    if (known) return this.run(`[${name}]`, () => known.set(value, true));
    if (name === 'ariaLabel') this.run(`[${name}]`, () => nameHandles(this.element.auxWidget));
    if (name === 'className') return this.setClasses(String(value ?? ''));
    if (name in this.element && this.phase !== 'built') return plainly();
    this.whenBuilt(`[${name}]`, () => {
      const { auxWidget: widget } = this.element;
      const option = this.optionOf(name, Object.getPrototypeOf(this.element));
      if (widget && option) {
        const gate = OptionWriter.of(widget).gate(option, this.element);
        this.gates.set(name, gate);
        return gate.set(value, true);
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
    if (name.startsWith('aria-label'))
      this.run(`[${name}]`, () => nameHandles(this.element.auxWidget));
    if (PLAIN_ATTRIBUTE.test(name)) return plainly();
    this.whenBuilt(`[attr.${name}]`, () => {
      const { auxWidget: widget } = this.element;
      const option = this.optionOf(name);
      if (!widget || !option) return plainly();
      mirrorAttribute(this.element, name, text);
      const type = widget.getOptionType(option) ?? 'string';
      const gate = OptionWriter.of(widget).gate(option, this.element);
      let value: unknown;
      try {
        value = text === null ? undefined : parseAttribute(text, type);
      } catch (error) {
        return gate.refuse(error);
      }
      gate.set(value, true);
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

  private setClasses(classes: string): void {
    this.boundClasses = replaceClasses(this.element, classes, this.boundClasses);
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
