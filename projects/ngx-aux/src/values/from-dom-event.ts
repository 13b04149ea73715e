import { fromEvent, tap } from 'rxjs';
import { DynamicValue } from './dynamic-value';

/** The events of one name as a read-only dynamic value. It listens only while subscribed to. */
export function fromDOMEvent<E extends Event = Event>(
  eventTarget: EventTarget,
  eventName: string,
  preventDefault = false,
  stopPropagation = false,
): DynamicValue<E> {
  const handle = (event: E): void => {
    if (preventDefault) event.preventDefault();
    if (stopPropagation) event.stopPropagation();
  };
  return DynamicValue.from(fromEvent<E>(eventTarget, eventName).pipe(tap(handle)));
}
