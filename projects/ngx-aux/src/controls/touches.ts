import { Observable, Subscription, distinctUntilChanged, merge } from 'rxjs';
import { Touch } from '../hold/hand';
import { LISTENING, eventsOf } from './dom-events';

const FOLLOWED = ['pointerup', 'pointercancel', 'pointermove', 'keyup', 'focusout'];

/** Whether the key is one that moves or presses controls. */
export function operatesControls(event: Event): boolean {
  return /^(Arrow|Page|Home$|End$|Enter$| $)/.test((event as KeyboardEvent).key);
}

/**
 * Whether a pointer or a key is down on the element: at first, and then each change.
 * @param first A `pointerdown` or `keydown` that is on its way to the element.
 */
export function touchesOf(element: Element, first?: Event): Observable<Touch> {
  return new Observable<Touch>((subscriber) => {
    let press: Press | undefined;
    const begin = (event: Event): void => {
      if (event.type === 'keydown' && !operatesControls(event)) return;
      (press ??= new Press(element, (touch) => subscriber.next(touch))).add(event);
    };
    element.addEventListener('pointerdown', begin, LISTENING);
    element.addEventListener('keydown', begin, LISTENING);
    if (first) begin(first);
    else subscriber.next(false);
    return () => {
      element.removeEventListener('pointerdown', begin, LISTENING);
      element.removeEventListener('keydown', begin, LISTENING);
      press?.stop();
    };
  }).pipe(distinctUntilChanged());
}

/** The pointers and keys that are down. They are followed on the window, since they may stray. */
class Press {
  private readonly pointers = new Set<number>();
  private readonly keys = new Set<string>();
  private watching?: Subscription;
  private releasing?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly element: Element,
    private readonly tell: (touch: Touch) => void,
  ) {}

  add(event: Event): void {
    const view = this.element.ownerDocument.defaultView as Window;
    clearTimeout(this.releasing);
    if (event.type === 'keydown') this.keys.add((event as KeyboardEvent).key);
    else this.pointers.add((event as PointerEvent).pointerId);
    this.watching ??= merge(
      eventsOf(view, FOLLOWED),
      // Not capturing, which would hear each element's `blur`.
      eventsOf(view, ['blur', 'pagehide'], {}),
      eventsOf(view.document, ['visibilitychange'], {}),
    ).subscribe((it) => this.hear(it));
    this.tell(this.pointers.size > 0 || 'keys');
  }

  stop(): void {
    clearTimeout(this.releasing);
    this.watching?.unsubscribe();
    this.watching = undefined;
  }

  private hear(event: Event): void {
    const { pointers, keys, element } = this;
    const { type, pointerId, buttons, key, relatedTarget } = event as PointerEvent & KeyboardEvent;
    const isDeparture = !FOLLOWED.includes(type);
    // A move with no button down means that the release happened where we could not hear it.
    const isUp = type.startsWith('pointer') && (type !== 'pointermove' || buttons === 0);
    if (isUp) pointers.delete(pointerId);
    if (type === 'keyup') keys.delete(key);
    // A select's list swallows the release of the key that opened it, and so does macOS's Meta.
    const areKeysLost =
      type === 'focusout'
        ? !element.contains(relatedTarget as Node | null) && event.composedPath().includes(element)
        : /^(Meta|Enter|Escape)$/.test(key) || (isUp && element.localName === 'select');
    if (isDeparture) pointers.clear();
    if (isDeparture || areKeysLost) keys.clear();
    if (pointers.size + keys.size > 0) return;

    this.stop();
    // The click or change that ends a gesture comes after this event. A page that goes has no later.
    if (isDeparture) this.tell(false);
    else this.releasing = setTimeout(() => this.tell(false));
  }
}
