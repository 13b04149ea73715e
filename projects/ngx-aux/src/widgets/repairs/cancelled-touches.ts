import { Subscription, filter, fromEvent, merge } from 'rxjs';
import { InternalWidget } from '../aux-internals';
import { widgetOf } from '../aux-widget';

/**
 * AUX ignores the end of a touch unless the event can be cancelled, and a `touchcancel` never can:
 * the widget would stay in its drag for good. This repeats such an event in a form that AUX hears.
 */
export function endCancelledDrags(document: Document): Subscription {
  const options = { capture: true, passive: true };
  return merge(
    fromEvent<TouchEvent>(document, 'touchcancel', options),
    fromEvent<TouchEvent>(document, 'touchend', options),
  )
    .pipe(filter((event) => !event.cancelable && event.composedPath().some(isDragged)))
    .subscribe((event) => {
      const copy = new Event(event.type, { bubbles: true, cancelable: true });
      const { changedTouches, targetTouches, touches } = event;
      Object.assign(copy, { changedTouches, targetTouches, touches });
      event.composedPath()[0].dispatchEvent(copy);
    });
}

function isDragged(target: EventTarget): boolean {
  const widget = widgetOf(target) as InternalWidget | undefined;
  return Boolean(widget?.get('interacting') || widget?.drag?.dragging());
}
