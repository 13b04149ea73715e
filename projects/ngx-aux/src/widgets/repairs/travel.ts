import { InternalWidget, InternalWidgetClass } from '../aux-internals';
import { AuxWidget } from '../aux-widget';

/** With fewer pixels than this between its ends, any twitch of the hand would cross the range. */
export const MIN_TRAVEL = 10;

/** Whether the widget turns pixels into values by its measured size: a fader, spread or chart. */
export function measuresTravel(widget: InternalWidget): boolean {
  return Boolean(widget._track ?? widget.range_x);
}

/** How far the widget's handle can go, in pixels, by its last measuring. */
export function travelOf(widget: InternalWidget): number {
  const ranges = widget.range_x && widget.range_y ? [widget.range_x, widget.range_y] : [widget];
  return Math.min(...ranges.map((range) => (range.get('basis') as number | undefined) ?? Infinity));
}

/** Has the widget measure itself now. `triggerResize` would be a frame too late for this event. */
export function measureNow(widget: InternalWidget): void {
  const tasks = (widget.constructor as unknown as InternalWidgetClass)
    .getRenderers()
    .filter(({ dependencies }) => dependencies.some((it) => String(it) === 'Symbol(resize)'));
  // The first is the one that all widgets have, and it measures.
  for (const { phase, run } of tasks) if (phase === tasks[0].phase) run.call(widget);
}

/**
 * Keeps the widget from measuring until the returned function is called. A drag counts in pixels
 * from its start, so a new size would make its value jump.
 */
export function keepSize(widget: AuxWidget): () => void {
  if (Object.hasOwn(widget, 'triggerResize')) return () => undefined;
  let isOwed = false;
  widget.triggerResize = () => void (isOwed = true);
  return () => {
    delete (widget as Partial<AuxWidget>).triggerResize;
    if (isOwed && widget.element) widget.triggerResize();
  };
}
