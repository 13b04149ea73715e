import { Observable } from 'rxjs';
import { DraftStep } from '../hold/outbox';
import { isWithin } from './ancestry';
import { eventsOf } from './dom-events';
import { showRefusal } from './refusal';

/** `blur`, since a widget's field ends its gesture there, before `focusout`. */
const HEARD = ['beforeinput', 'input', 'change', 'blur', 'keydown', 'keyup', 'compositionend'];

const OPEN_DRAFT = Symbol();
const COMPOSED = Symbol();

type Drafting = Document & { [OPEN_DRAFT]?: (moving: Node) => void };

/**
 * Whether the event is an input method's. Call it for each key, and for `compositionend`: the Enter
 * or Escape that ends a composition is released after that, and then looks like any other.
 */
export function belongsToIme(event: Event): boolean {
  const { type, isComposing, keyCode } = event as KeyboardEvent;
  const field = event.composedPath()[0] as EventTarget & { [COMPOSED]?: boolean };
  // Safari ends the composition before it tells of the key, which it gives this code.
  if (type === 'keydown') field[COMPOSED] = isComposing || keyCode === 229;
  if (type === 'compositionend') field[COMPOSED] = true;
  return isComposing || (type.startsWith('key') && field[COMPOSED] === true);
}

/** Follows the user's typing, from the first keystroke until Enter, Escape or leaving the field. */
export function draftsIn(
  element: Element,
  isValid: (field: HTMLInputElement, key?: string) => boolean,
): Observable<{ step: DraftStep; field: Element }> {
  return new Observable((subscriber) => {
    const document: Drafting = element.ownerDocument;
    let field: HTMLInputElement | undefined;
    const finish = (step: DraftStep): void => {
      const finished = field as Element;
      document[OPEN_DRAFT] = field = undefined;
      subscriber.next({ step, field: finished });
    };
    const hear = (event: Event): void => {
      const { type, key } = event as KeyboardEvent;
      const isComposing = belongsToIme(event);
      const target = event.composedPath()[0] as HTMLInputElement;
      if (!field) {
        // A date field sends no `beforeinput`.
        if (type !== 'beforeinput' && (type !== 'input' || isValid(target))) return;
        field = target;
        document[OPEN_DRAFT] = (moving) => isWithin(element, moving) && finish('lost');
        return subscriber.next({ step: 'begun', field });
      }
      if (isComposing) return;
      if (key === 'Escape') return finish('dropped');
      // A number field's arrows also send `beforeinput`, and a `change` follows at once.
      if (type !== 'blur' && type !== 'change' && key !== 'Enter') return;
      if (isValid(field, key)) return finish('kept');
      if (type !== 'blur' && !(key && field.localName === 'input')) return;
      showRefusal(field);
      finish('dropped');
    };
    subscriber.add(() => field && (document[OPEN_DRAFT] = undefined));
    return eventsOf(element, HEARD).subscribe(hear);
  });
}

/** Call before a node is moved or removed. The browser would take that for the end of the typing. */
export function interruptTyping(node: Node): void {
  (node.ownerDocument as Drafting | null)?.[OPEN_DRAFT]?.(node);
}
