import { Observable, fromEvent, merge } from 'rxjs';

/** Capturing, because widgets stop the events that they handle. */
export const LISTENING: AddEventListenerOptions = { capture: true, passive: true };

/** The events of several types, as one stream. */
export function eventsOf<E extends Event>(
  target: EventTarget,
  types: string[],
  options = LISTENING,
): Observable<E> {
  return merge(...types.map((type) => fromEvent<E>(target, type, options)));
}
