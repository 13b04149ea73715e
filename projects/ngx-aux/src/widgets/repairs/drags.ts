import { hasMethod } from '../../errors/checks';
import { InternalDrag, InternalWidget } from '../aux-internals';

/** The modules by which a widget is dragged. */
export function dragsOf(widget: InternalWidget): InternalDrag[] {
  return Object.values(widget).filter((part): part is InternalDrag =>
    hasMethod(part, 'cancelDrag'),
  );
}

/** After 1.5.0, AUX follows a finger by pointer events, and those end as soon as the browser scrolls. */
export function keepFromScrolling(touchMove: Event, widgets: InternalWidget[]): void {
  const isDragging = widgets.flatMap(dragsOf).some((drag) => drag.get('state'));
  if (isDragging && touchMove.cancelable) touchMove.preventDefault();
}
