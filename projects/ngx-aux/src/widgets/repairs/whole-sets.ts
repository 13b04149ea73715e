import { isPlainData } from '../../values/same-value';
import { InternalWidget } from '../aux-internals';
import { isWidget } from '../aux-widget';
import { dragsOf } from './drags';

/** What AUX works out from an option as it builds a widget, and not again when that is set. */
const DEPENDENTS: Record<string, string[] | undefined> = {
  show_value: ['value_label'],
  format_value: ['value_label'],
  min: ['threshold'],
  max: ['threshold'],
  range_y: ['db_grid'],
  range_z: ['threshold', 'ratio'],
};

/** Sets an option so that the widget comes out as if it had been built with it. */
export function setWhole(
  widget: InternalWidget,
  option: string,
  value: unknown,
  isGiven: (option: string) => boolean,
): void {
  const before = widget.get(option === 'db_grid' ? 'grid_y' : option);
  if (value === false && option.startsWith('show_'))
    removePart(widget, option.slice('show_'.length));
  if (option === 'layout' && widget._track && !widget.scroll) setSpreadLayout(widget, value);
  else if (option === 'timeframe' || (widget.drag_z && /^range_.$/.test(option)))
    setRange(widget, option, value);
  else widget.set(option, withDefaultFields(widget, option, value));
  // A knob hands this to its drag as well, which would reverse it a second time.
  if (option === 'reverse') (widget.knob ?? widget).drag?.set(option, false);
  // The range has taken the fields, and AUX goes on to use the option as a range.
  if (/^range_.$/.test(option) && isWidget(before) && !isWidget(value))
    widget.options[option] = before;
  if (option === 'db_grid' && isGiven('grid_y')) widget.set('grid_y', before);
  // A compressor's second handle takes its size from a place in that range.
  if (option === 'range_z') widget.ratio?.set('z', widget.ratio.get('z'));
  for (const dependent of DEPENDENTS[option] ?? []) {
    const current = widget.getOptionType(dependent) && widget.get(dependent);
    if (typeof current === 'number') setWhole(widget, dependent, current, isGiven);
  }
}

/** An `aux-drag3d` passes a range on to its class in place of itself, and so does a reverb its `timeframe`. */
function setRange(widget: InternalWidget, option: string, value: unknown): void {
  const range = widget[option as 'range_x'];
  widget.options[option] = value;
  if (!range) widget.range_x?.set('max', value);
  else for (const field of Object.entries(value as object)) range.set(...field);
}

/** AUX 1.2 fills in what an object such as `hand` leaves out, but only in its constructor. */
function withDefaultFields(widget: InternalWidget, option: string, value: unknown): unknown {
  const isRecord = (it: unknown): it is object => isPlainData(it) && !Array.isArray(it);
  if (!isRecord(value) || widget.getObjectEntry || option.startsWith('range_')) return value;
  const usual = widget.getDefault(option);
  return isRecord(usual) ? { ...usual, ...value } : value;
}

/** A spread tells the modules of a fader, which it does not have, and its handles keep their direction. */
function setSpreadLayout(widget: InternalWidget, layout: unknown): void {
  const handles = {
    set: (option: string, value: unknown) => dragsOf(widget).forEach((it) => it.set(option, value)),
  };
  Object.assign(widget, { drag: handles, scroll: handles });
  try {
    widget.set('layout', layout);
  } finally {
    Object.assign(widget, { drag: undefined, scroll: undefined });
  }
}

/** AUX 1.2 destroys a part that is switched off as it next draws, but may leave its element. */
function removePart(widget: InternalWidget, name: string): void {
  const part = (widget as unknown as Record<string, unknown>)[name];
  if (!isWidget(part)) return;
  const { element } = part;
  widget.drawOnce(() => queueMicrotask(() => part.element || element.remove()));
}
