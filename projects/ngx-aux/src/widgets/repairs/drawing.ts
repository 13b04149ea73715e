import { visitSubtree } from '../../controls/ancestry';
import { restOf } from '../../controls/pause';
import { AuxWidget, widgetOf } from '../aux-widget';

const RESUME = Symbol();

type Suspendable = AuxWidget & { [RESUME]?: () => void };

/** Stops the drawing of the widgets below `root` that are at rest, and lets the others draw. */
export function followPauses(root: Element): void {
  visitSubtree(root, (element) => {
    const widget: Suspendable | undefined = widgetOf(element);
    if (!widget) return;
    if (restOf(element) !== 'awake') widget[RESUME] ??= suspend(widget);
    else widget[RESUME]?.();
  });
}

/** A parent widget, or the tab, may show or hide the widget meanwhile. That is kept for later. */
function suspend(widget: Suspendable): () => void {
  const { enableDraw, disableDraw } = widget;
  let isWanted = widget.isDrawn();
  // The browser works on each canvas that it paints in every frame, changed or not.
  const bar = widget.element?.querySelector<HTMLElement>(':scope > .aux-bar');
  bar?.style.setProperty('visibility', 'hidden');
  widget.disableDraw();
  widget.enableDraw = () => void (isWanted = true);
  widget.disableDraw = () => void (isWanted = false);
  return () => {
    Object.assign(widget, { enableDraw, disableDraw, [RESUME]: undefined });
    bar?.style.removeProperty('visibility');
    if (isWanted) widget.enableDraw();
  };
}
