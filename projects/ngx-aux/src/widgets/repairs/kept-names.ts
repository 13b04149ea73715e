import { InternalWidget } from '../aux-internals';
import { AuxWidget } from '../aux-widget';

const GIVEN = Symbol();

const NAMES = ['aria-label', 'aria-labelledby'];

type Described = InternalWidget & { [GIVEN]?: Map<string, string> };

/** Call for a new widget, before it draws. */
export function keepStaticAria(widget: InternalWidget, tag: Element): void {
  for (const name of tag.getAttributeNames()) {
    if (name.startsWith('aria-')) keepAria(widget, name, tag.getAttribute(name));
  }
  if (widget.getOptionType('aria_labelledby')) keepDialsLabelled(widget);
}

/** After AUX 1.2, a value knob's dial forgets its label as it first draws, in a colour picker too. */
function keepDialsLabelled(widget: InternalWidget): void {
  if (!widget.knob) return (widget.getChildren() as InternalWidget[]).forEach(keepDialsLabelled);
  const referToLabel = (): void =>
    void widget.knob?.circular?.set('aria_labelledby', widget.label?.get('id'));
  widget.on('set_label', referToLabel);
  referToLabel();
}

/**
 * Keeps an ARIA attribute that the application gives a widget, or with `null` lets go of it. As it
 * draws, AUX removes them or names the widget "Button", and a slider's name belongs on its handle.
 */
export function keepAria(widget: Described, attribute: string, text: string | null): void {
  const restore = (): void => widget.drawOnce(() => queueMicrotask(() => restoreAria(widget)));
  if (!widget[GIVEN]) ['set_label', 'set_icon'].forEach((event) => widget.on(event, restore));
  const given = (widget[GIVEN] ??= new Map<string, string>());
  if (text !== null) given.set(attribute, text);
  else if (given.delete(attribute) && NAMES.includes(attribute)) {
    for (const part of namedParts(widget)) part.removeAttribute(attribute);
    // AUX's own name returns.
    widget.invalidate('label');
  }
  restore();
}

/** The same for an option such as `aria_label`. A knob would leave out the part that takes the focus. */
export function keepAriaOption(widget: AuxWidget, option: string, value: unknown): void {
  if (!option.startsWith('aria_')) return;
  (widget as InternalWidget).circular?.set(option, value);
  const attribute = option.replace('_', '-');
  if (NAMES.includes(attribute))
    keepAria(widget as Described, attribute, value ? String(value) : null);
}

function restoreAria(widget: Described): void {
  const { element, [GIVEN]: given } = widget;
  if (!element || !given) return;
  for (const [attribute, text] of given) {
    if (NAMES.includes(attribute)) {
      for (const part of namedParts(widget)) part.setAttribute(attribute, text);
    } else if (!element.hasAttribute(attribute)) element.setAttribute(attribute, text);
  }
  // AUX's reference to its own label would win.
  if (!given.has('aria-label') || given.has('aria-labelledby')) return;
  for (const part of namedParts(widget)) part.removeAttribute('aria-labelledby');
}

function namedParts(widget: InternalWidget): Element[] {
  const { element } = widget;
  // A fader, a knob or a field is one control, whose parts take the focus.
  const isOneControl = widget._track ?? widget.getRange ?? widget._input;
  return [element, ...(isOneControl ? element.querySelectorAll('[role=slider], input') : [])];
}

/** The ARIA attribute that is being kept, which the element may not have yet. */
export function keptAria(widget: Described, attribute: string): string | undefined {
  return widget[GIVEN]?.get(attribute);
}
