import { unknownOption } from '../controls/control';
import { isNothing } from '../controls/fit';
import { Gate } from '../controls/gate';
import { InternalElement, InternalElementClass, InternalWidget } from './aux-internals';
import { AuxWidget, hasOption, optionTypesOf } from './aux-widget';
import { OptionWriter } from './option-writer';
import { parseAttribute } from './repairs/attribute-value';
import { takeAsFirst } from './repairs/first-values';
import { replaceClasses } from './repairs/kept-classes';
import { keepAria, keepStaticAria } from './repairs/kept-names';
import { SharedOptions } from './repairs/shared-options';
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
  private shared?: SharedOptions;

  /** @param run Runs AUX's code outside Angular's zone, and reports what it throws. */
  constructor(
    readonly element: InternalElement,
    private readonly run: (subject: string, work: () => void) => void,
  ) {}

  /** The widget exists, or (`foreign`) never will. */
  finish(phase: 'built' | 'foreign'): void {
    this.phase = phase;
    if (phase === 'built') {
      this.rememberStaticValues();
      keepStaticAria(this.element.auxWidget as InternalWidget, this.element);
    }
    this.early.forEach((work, subject) => this.run(subject, work));
    this.early.clear();
  }

  setProperty(name: string, value: unknown, plainly: () => void): void {
    const known = this.gates.get(name);
    if (known) return this.run(`[${name}]`, () => known.set(value, true));
    if (name === 'ariaLabel') this.keepAria('aria-label', isNothing(value) ? null : String(value));
    if (name === 'className') return this.setClasses(String(value ?? ''));
    if (name in this.element && this.phase !== 'built') return plainly();
    this.whenBuilt(`[${name}]`, () => {
      const { auxWidget: widget } = this.element;
      const option = this.optionOfProperty(name);
      if (widget && option) {
        const gate = OptionWriter.of(widget).gate(option, this.element);
        this.gates.set(name, gate);
        gate.set(value, true);
        return takeAsFirst(widget, option, value);
      }
      if (widget && !(name in this.element)) {
        throw unknownOption(this.element, name, optionTypesOf(widget));
      }
      plainly();
    });
  }

  /** Sets a bound attribute, or with `null` removes it. */
  setAttribute(name: string, text: string | null, plainly: () => void): void {
    if (name === 'class') return this.setClasses(text ?? '');
    if (name.startsWith('aria-')) this.keepAria(name, text);
    if (PLAIN_ATTRIBUTE.test(name)) return plainly();
    this.whenBuilt(`[attr.${name}]`, () => {
      const { auxWidget: widget } = this.element;
      const option = this.optionOfAttribute(name);
      if (!widget || !option) return plainly();
      const isFirst = !OptionWriter.of(widget).isGiven(option);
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
      if (isFirst) takeAsFirst(widget, option, value);
    });
  }

  /** Takes the attributes of the `aux-options` that the element names. */
  share(attributes: Map<string, string> | null, report: (problem: string) => void): void {
    this.shared ??= new SharedOptions(
      this.element,
      (work) => this.whenBuilt('options', work),
      report,
    );
    this.shared.offer(attributes);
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

  private optionOfAttribute(name: string): string | undefined {
    const { observedAttributes } = this.element.constructor as Partial<InternalElementClass>;
    const isOption = name !== 'options' && observedAttributes?.includes(name);
    return isOption ? withoutPrefix(name) : undefined;
  }

  private optionOfProperty(property: string): string | undefined {
    const { auxWidget: widget } = this.element;
    // Angular takes this one for HTML's, and renames it.
    const name = property === 'readOnly' ? 'readonly' : property;
    const isAuxs = Object.hasOwn(Object.getPrototypeOf(this.element), name) || /^aria_/.test(name);
    return widget && isAuxs && hasOption(widget, withoutPrefix(name))
      ? withoutPrefix(name)
      : undefined;
  }

  /** Before the widget is built, the attribute itself is enough. */
  private keepAria(attribute: string, text: string | null): void {
    const { auxWidget: widget } = this.element;
    if (widget && this.phase === 'built')
      this.run(`[${attribute}]`, () => keepAria(widget, attribute, text));
  }

  private setClasses(classes: string): void {
    this.boundClasses = replaceClasses(this.element, classes, this.boundClasses);
  }

  /** A static `value` must survive a `[max]` that is bound, and so comes later. */
  private rememberStaticValues(): void {
    const widget = this.element.auxWidget as AuxWidget;
    const writer = OptionWriter.of(widget);
    // Not `attributes`, which makes a node for each.
    for (const name of this.element.getAttributeNames()) {
      const type = OptionWriter.isBounded(name) && widget.getOptionType(name);
      if (!type) continue;
      const value = this.element.getAttribute(name);
      const isNumber = /^(number|int)/.test(type) && !Number.isNaN(Number(value));
      if (type === 'mixed') writer.setter(name)(widget.get(name));
      else writer.remember(name, isNumber ? Number(value) : widget.get(name));
    }
  }
}

/** Where HTML has taken a name, AUX offers the option with `aux` in front. */
function withoutPrefix(name: string): string {
  return name.replace(/^aux/, '');
}
