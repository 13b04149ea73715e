import { InternalWidget } from './aux-internals';
import { AuxWidget } from './aux-widget';

type Range = Pick<AuxWidget, 'get'>;

/** A band keeps these as they were given, and clips only its position. */
const AXES: Record<string, string | undefined> = {
  freq: 'x',
  gain: 'y',
  q: 'z',
  x: 'x',
  y: 'y',
  z: 'z',
};

/** What has the `min`, `max` and `snap` of an option: the widget, a part of it, or its chart's axis. */
export function rangeOf(widget: AuxWidget, option = 'value'): Range {
  const axis = axisOf(widget, option);
  return (
    (axis ? (widget.get(`range_${axis}`) as Range) : (widget as InternalWidget).getRange?.()) ??
    widget
  );
}

/** Where the widget would put a value. */
export function snapped(widget: AuxWidget, option: string, value: number): number {
  const snapping = rangeOf(widget, option).get('snap_module') as
    { snap(it: number): number } | undefined;
  return snapping?.snap(value) ?? value;
}

/** The value that is on show, which may not be the one that the option keeps. */
export function positionOf(widget: AuxWidget, option: string): number {
  return snapped(widget, option, widget.get(axisOf(widget, option) ?? option) as number);
}

/** Meters and bands would keep an infinity, and go on to calculate with it. */
export function withinEnds(widget: AuxWidget, option: string, value: unknown): unknown {
  if (!/^(value|top|bottom)$/.test(option) && !axisOf(widget, option)) return value;
  const atEnd = (it: unknown): unknown => {
    if (it !== Infinity && it !== -Infinity) return it;
    const end = rangeOf(widget, option).get(it < 0 ? 'min' : 'max');
    return Number.isFinite(end) ? end : it;
  };
  return Array.isArray(value) && value.some((it) => it !== atEnd(it))
    ? value.map(atEnd)
    : atEnd(value);
}

function axisOf(widget: AuxWidget, option: string): string | undefined {
  return (widget as InternalWidget).onWheel ? AXES[option] : undefined;
}
