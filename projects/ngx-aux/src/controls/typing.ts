import { Observable, fromEvent, merge } from 'rxjs';
import { DraftStep } from '../hold/outbox';
import { isWithin } from './ancestry';

/** `blur`, since a widget's field ends its gesture there, before `focusout`. */
const HEARD = ['beforeinput', 'input', 'change', 'blur', 'keydown', 'keyup'];

const OPEN_DRAFT = Symbol();

type Drafting = Document & { [OPEN_DRAFT]?: (moving: Node) => void };

/** Follows the user's typing, from the first keystroke until Enter, Escape or leaving the field. */
export function draftsIn(
  element: Element,
  isValid: (field: HTMLInputElement) => boolean,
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
      const { type, key, isComposing } = event as KeyboardEvent;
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
      if (isValid(field)) finish('kept');
      else if (type === 'blur' || (key && field.localName === 'input')) finish('dropped');
    };
    subscriber.add(() => field && (document[OPEN_DRAFT] = undefined));
    return merge(...HEARD.map((type) => fromEvent(element, type, { capture: true }))).subscribe(
      hear,
    );
  });
}

/** Call before a node is moved or removed. The browser would take that for the end of the typing. */
export function interruptTyping(node: Node): void {
  (node.ownerDocument as Drafting | null)?.[OPEN_DRAFT]?.(node);
}
