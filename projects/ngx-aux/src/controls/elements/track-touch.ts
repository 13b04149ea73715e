import { Observable } from 'rxjs';
import { eventsOf } from '../dom-events';

/** A finger that has moved less than this, in px, is still where it landed. */
const SLOP = 8;

const HEARD = [
  'pointerdown',
  'pointermove',
  'pointerup',
  'pointercancel',
  'touchend',
  'touchcancel',
];

/** A finger has `landed`, and then either `meant` the range, or is `scrolling` until it has `left`. */
export type TrackTouch = 'landed' | 'meant' | 'scrolling' | 'left';

/** A native range jumps to a finger as it lands, before anyone can know that it has come to scroll. */
export function trackTouchesOf(element: Element): Observable<TrackTouch> {
  return new Observable((subscriber) => {
    let landing: PointerEvent | undefined;
    const decide = (touch: TrackTouch): void => {
      landing = undefined;
      subscriber.next(touch);
    };
    const hear = (event: PointerEvent): void => {
      const { type } = event;
      const range = event.composedPath()[0] as HTMLInputElement;
      if (!landing) {
        if (type !== 'pointerdown' || event.pointerType !== 'touch' || range.type !== 'range')
          return;
        landing = event;
        return subscriber.next('landed');
      }
      if (type.startsWith('touch')) return decide('left');
      if (type === 'pointercancel') return subscriber.next('scrolling');
      const ways = [event.clientX - landing.clientX, event.clientY - landing.clientY].map(Math.abs);
      const [along, across] = range.offsetWidth < range.offsetHeight ? ways.reverse() : ways;
      if (type === 'pointerup' ? across < SLOP : along > Math.max(across, SLOP)) decide('meant');
    };
    return eventsOf<PointerEvent>(element, HEARD).subscribe(hear);
  });
}
