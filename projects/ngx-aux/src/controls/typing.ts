import { Observable, filter, fromEvent, map, merge, startWith } from 'rxjs';

/** Whether the user has typed into the element and not yet finished, with Enter or by leaving. */
export function typingIn(element: Element): Observable<boolean> {
  const heard = <E extends Event>(type: string): Observable<E> =>
    fromEvent<E>(element, type, { capture: true });
  // A number field's arrows also send `beforeinput`, but a `change` follows at once.
  const finished = merge(
    heard('change'),
    heard('focusout'),
    heard<KeyboardEvent>('keyup').pipe(filter(({ key }) => key === 'Enter' || key === 'Escape')),
  );
  return merge(heard('beforeinput').pipe(map(() => true)), finished.pipe(map(() => false))).pipe(
    startWith(false),
  );
}
