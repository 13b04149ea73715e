import { sameValue } from '../../values/same-value';
import { InternalWidget } from '../../widgets/aux-internals';
import { AuxWidget, hasOption } from '../../widgets/aux-widget';
import { OptionWriter } from '../../widgets/option-writer';

const BEFORE = Symbol();

/** AUX works these out from others, so they are cleared and not put back. */
const DERIVED = /^(base|reset)$/;

/** Options by name, in the order in which they are to be set. */
export type Options = Record<string, unknown>;

/** The options that a description sets on a widget: all that the application does not. */
export class WidgetOptions {
  private readonly writer: OptionWriter;
  private readonly own = new Map<string, unknown>();

  constructor(
    private readonly widget: InternalWidget & { [BEFORE]?: Map<string, unknown> },
    private readonly tag: Element,
  ) {
    this.writer = OptionWriter.of(widget);
  }

  /** Whether the application gives any of these, also to a value knob's knob or through `aux-options`. */
  isGiven(...options: string[]): boolean {
    const { widget, tag, writer } = this;
    const names = widget.knob ? options.flatMap((it) => [it, `knob.${it}`]) : options;
    return names.some((it) => writer.isGiven(it) || tag.hasAttribute(it) || isShared(tag, it));
  }

  /** What the application has given, or else `described`. */
  effective<T>(option: string, described: T): T {
    return this.isGiven(option) ? (this.current(option) as T) : described;
  }

  /** Sets these in place of those before. An option that is given, or that the widget lacks, is passed over. */
  set(options: Options): void {
    const { own, widget } = this;
    // Shared, since both ends of a spread set its range.
    const before = (widget[BEFORE] ??= new Map<string, unknown>());
    for (const option of [...own.keys()].reverse()) {
      if (option in options) continue;
      own.delete(option);
      if (!this.isGiven(option)) this.write(option, before.get(option), true);
    }
    for (const [option, value] of Object.entries(options)) {
      const isKnown = hasOption(widget, option) || option === 'reset';
      if (
        !isKnown ||
        this.isGiven(option) ||
        (own.has(option) && sameValue(own.get(option), value))
      )
        continue;
      if (!before.has(option)) before.set(option, this.current(option));
      own.set(option, value);
      this.write(option, value, false);
    }
  }

  private write(option: string, value: unknown, isUndone: boolean): void {
    const { widget } = this;
    if (hasOption(widget, option))
      this.writer.setter(option)(isUndone && DERIVED.test(option) ? undefined : value);
    // A slider has a `reset`, but does not list it.
    if (option === 'reset') (widget.knob ?? widget).options[option] = value;
  }

  /** A part has defaults that its parent does not know. */
  private current(option: string): unknown {
    const { widget } = this;
    const [partName, name] = option.split('.');
    const part = name && (widget as unknown as Record<string, AuxWidget | undefined>)[partName];
    if (part) return part.get(name);
    const owner = widget.knob && hasOption(widget.knob, option) ? widget.knob : widget;
    return owner.get(option) ?? (widget.scale as AuxWidget | undefined)?.get(option);
  }
}

function isShared(tag: Element, option: string, depth = 0): boolean {
  const names = tag.getAttribute('options')?.split(/\s+/);
  if (!names || depth > 8) return false;
  return [...tag.ownerDocument.querySelectorAll('aux-options')].some(
    (it) =>
      names.includes(it.getAttribute('name') ?? '') &&
      (it.hasAttribute(option) || isShared(it, option, depth + 1)),
  );
}
