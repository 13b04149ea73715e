import { InternalWidget } from '../aux-internals';
import { isUndrawn } from '../aux-widget';
import { OptionWriter } from '../option-writer';

/** The options that start at another option's first value, unless they are given. */
const START_AT: Record<string, string[] | undefined> = {
  value: ['reset', 'top', 'bottom'],
  lower: ['reset_lower'],
  upper: ['reset_upper'],
};

/** Does with the first value of a template's binding what AUX's constructor does with an attribute. */
export function takeAsFirst(widget: InternalWidget, option: string, value: unknown): void {
  if (!isUndrawn(widget)) return;
  const writer = OptionWriter.of(widget);
  // A value knob leaves this to its knob.
  const owner = widget.knob ?? widget;
  for (const other of Number.isFinite(value) ? (START_AT[option] ?? []) : []) {
    if (typeof owner.get(other) !== 'number' || writer.isGiven(other)) continue;
    // Not every widget lists its `reset` as an option.
    if (OptionWriter.isBounded(other)) writer.setter(other)(value);
    else owner.options[other] = value;
  }
  if (option !== 'show' || writer.isGiven('direction')) return;
  // The first page has not been turned to.
  for (const pages of [widget, ...widget.getChildren()]) {
    if (pages.get('direction') === 'backward') pages.set('direction', 'forward');
  }
}
