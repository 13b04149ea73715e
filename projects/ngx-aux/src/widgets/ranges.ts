import { InternalRange, InternalWidget } from './aux-internals';
import { AuxWidget } from './aux-widget';

type Axis = 'x' | 'y' | 'z';

/** A band keeps these as they were given, and clips only its position. */
const AXES: Record<string, Axis | undefined> = {
  freq: 'x',
  gain: 'y',
  q: 'z',
  x: 'x',
  y: 'y',
  z: 'z',
};

/** What has the `min`, `max` and `snap` of an option: the widget, a part of it, or its chart's axis. */
export function rangeOf(widget: AuxWidget, option = 'value'): InternalRange {
  const axis = axisOf(widget, option);
  const whole = widget as InternalWidget;
  return (
    (axis ? whole[`range_${axis}`] : whole.getRange?.()) ?? (widget as unknown as InternalRange)
  );
}

/** Whether the option is one that a handle shows. */
export function isPosition(widget: AuxWidget, option: string): boolean {
  return /^(value|lower|upper)$/.test(option) || axisOf(widget, option) !== undefined;
}

/** Where the widget would put a value. */
export function snapped(widget: AuxWidget, option: string, value: number): number {
  return rangeOf(widget, option).options.snap_module?.snap(value) ?? value;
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

function axisOf(widget: AuxWidget, option: string): Axis | undefined {
  const { onWheel, drag_z } = widget as InternalWidget;
  return onWheel || drag_z ? AXES[option] : undefined;
}
