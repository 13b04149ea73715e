import { Observable, filter, map } from 'rxjs';
import { eventsOf } from './dom-events';

/** In a tag or an option: its numbers stand for entries, and each that is picked counts. */
const CHOICE = /select|combo|radio|show|bitstring/;

/** Whether the option's numbers are places on a travel, of which only the latest matters. */
export function hasTravel(element: Element, option: string): boolean {
  return !CHOICE.test(element.localName + option);
}

/** Whether the user states a whole value, by a switch or by typing, and needs none to start from. */
export function isSetOutright(element: Element, option: string): boolean {
  const isTyped =
    element.localName === 'aux-value' ||
    /^(text|textarea|search|url|email|tel|password)$/.test((element as HTMLInputElement).type);
  return /^(state|checked)$/.test(option) || (option === 'value' && isTyped);
}

/**
 * Emits true before each keystroke in a field, and false when that is left. The arrows of a number
 * field pass for typing, and are none.
 */
export function typingIn(element: Element): Observable<boolean> {
  let isStepping = false;
  const types = ['keydown', 'keyup', 'pointerdown', 'pointerup', 'beforeinput', 'focusout'];
  return eventsOf<KeyboardEvent>(element, types).pipe(
    filter(({ type, key }) => {
      if (type === 'beforeinput') return !isStepping;
      isStepping = type === 'pointerdown' || (type === 'keydown' && /Up|Down/.test(key));
      return type === 'focusout';
    }),
    map(({ type }) => type === 'beforeinput'),
  );
}
