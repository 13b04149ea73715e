import { InternalWidget, InternalWidgetClass } from '../aux-internals';
import { AuxWidget } from '../aux-widget';
import { Boxes } from './boxes';

declare const ngDevMode: unknown;

/** With fewer pixels than this between its ends, any twitch of the hand would cross the range. */
const MIN_TRAVEL = 10;

/** Whether the widget turns pixels into values by its measured size: a fader, spread or chart. */
export function measuresTravel(widget: InternalWidget): boolean {
  return Boolean(widget._track ?? widget.range_x);
}

/** How far a widget's handle can go, in pixels. */
export class Travel {
  private readonly explained = new WeakSet<object>();

  constructor(
    private readonly boxes: Boxes,
    private readonly report: (element: Element, problem: string) => void,
  ) {}

  /** Has the widget measure itself now. `triggerResize` would be a frame too late for this event. */
  measure(widget: InternalWidget): void {
    if (!measuresTravel(widget) || !isLaidOut(widget) || this.boxes.wouldSpoil(widget)) return;
    const tasks = (widget.constructor as unknown as InternalWidgetClass)
      .getRenderers()
      .filter(({ dependencies }) => dependencies.some((it) => String(it) === 'Symbol(resize)'));
    // The first is the one that all widgets have, and it measures.
    for (const { phase, run } of tasks) if (phase === tasks[0].phase) run.call(widget);
  }

  /** Whether there is room to move the widget. If not, it says so once in development. */
  suffices(widget: InternalWidget): boolean {
    if (!measuresTravel(widget) || !isLaidOut(widget)) return true;
    const ranges: Pick<AuxWidget, 'get'>[] =
      widget.range_x && widget.range_y ? [widget.range_x, widget.range_y] : [widget];
    const travel = Math.min(...ranges.map((range) => Number(range.get('basis') ?? Infinity)));
    if (travel >= MIN_TRAVEL) return true;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !this.explained.has(widget)) {
      this.explained.add(widget);
      this.report(
        widget.element,
        `It has ${Math.max(0, Math.round(travel)) || 0} px of travel, so it ignores the pointer. Give it a larger height or width in CSS, and check that AUX's theme is loaded.`,
      );
    }
    return false;
  }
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

/** Not in jsdom. */
function isLaidOut({ element }: InternalWidget): boolean {
  return element.getClientRects().length > 0;
}
