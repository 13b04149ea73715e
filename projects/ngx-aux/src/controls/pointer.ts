import { Observable, Subscription, distinctUntilChanged, fromEvent, merge } from 'rxjs';

/** Capturing, because widgets stop the events that they handle. */
const LISTENING: AddEventListenerOptions = { capture: true, passive: true };

/** Whether any pointer is down on the element: false at first, then each change. */
export function pointerDown(element: Element): Observable<boolean> {
  return new Observable<boolean>((subscriber) => {
    const pointers = new Set<number>();
    let watching: Subscription | undefined;
    let releasing: ReturnType<typeof setTimeout> | undefined;

    const lift = (event: Event): void => {
      const { type, pointerId, buttons } = event as PointerEvent;
      // A move with no button down means that the release happened where we could not hear it.
      if (type === 'pointermove' && buttons !== 0) return;
      if (type === 'blur') pointers.clear();
      else pointers.delete(pointerId);
      if (pointers.size > 0) return;
      watching?.unsubscribe();
      watching = undefined;
      // The click or change that ends a gesture comes after the pointer event, in the same task.
      releasing = setTimeout(() => subscriber.next(false));
    };

    const press = (event: Event): void => {
      const view = element.ownerDocument.defaultView as Window;
      clearTimeout(releasing);
      pointers.add((event as PointerEvent).pointerId);
      watching ??= merge(
        fromEvent(view, 'pointerup', LISTENING),
        fromEvent(view, 'pointercancel', LISTENING),
        fromEvent(view, 'pointermove', LISTENING),
        fromEvent(view, 'blur'),
      ).subscribe(lift);
      subscriber.next(true);
    };

    element.addEventListener('pointerdown', press, LISTENING);
    subscriber.next(false);
    return () => {
      element.removeEventListener('pointerdown', press, LISTENING);
      watching?.unsubscribe();
      clearTimeout(releasing);
    };
  }).pipe(distinctUntilChanged());
}
