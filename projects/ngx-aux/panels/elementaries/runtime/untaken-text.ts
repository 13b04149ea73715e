import { Observable, filter, fromEvent, map, merge, of, switchMap, take, timer } from 'rxjs';

/**
 * Whether a field in the element holds typed text that its script has yet to take. Many take it
 * only when the field is left, which may be long after Enter.
 * @param taken Emits when the script has set a slot for the user.
 */
export function untakenText(element: Element, taken: Observable<unknown>): Observable<boolean> {
  const view = element.ownerDocument.defaultView as Window;
  const heard = (target: EventTarget, ...types: string[]): Observable<Event> =>
    merge(...types.map((type) => fromEvent(target, type, { capture: true })));

  const whileIn = (field: Element): Observable<boolean> => {
    const ends = merge(
      heard(field, 'change', 'blur'),
      // A field that is moved or removed loses the focus without a word.
      heard(view, 'pointerdown', 'keydown').pipe(filter(() => !field.matches(':focus'))),
      // In several lines, what is set meanwhile may be no more than a count of letters.
      taken.pipe(filter(() => field.localName === 'input')),
    );
    // The script's own listener comes after ours.
    const afterwards = ends.pipe(
      take(1),
      switchMap(() => timer(0)),
    );
    return merge(of(true), afterwards.pipe(map(() => false)));
  };
  return heard(element, 'beforeinput').pipe(
    switchMap((event) => whileIn(event.composedPath()[0] as Element)),
  );
}
