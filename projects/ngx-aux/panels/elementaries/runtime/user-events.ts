import { Subject } from 'rxjs';

const HEARD = [
  ...['pointerdown', 'pointermove', 'pointerup', 'mousedown', 'mousemove', 'mouseup'],
  ...['touchstart', 'touchmove', 'touchend', 'click', 'dblclick'],
  ...['keydown', 'keypress', 'keyup', 'input', 'change', 'blur', 'focusout'],
];
const OF_HANDS = /^(pointer|mouse|touch)/;
const OF_USERS =
  /^(pointer|mouse|touch|drag|key|composition|focus)|(click|input)$|^(change|wheel|blur|drop|paste|cut|contextmenu|submit|reset|search)$/;

const BY_USER = Symbol();

/** Passes on to an elementary around this one that the user has caused the event. */
export function markAsUsers(event: Event): Event {
  return Object.assign(event, { [BY_USER]: true });
}

/** Tells whether a user's event inside an element is being handled. */
export class UserEvents {
  /** Emits when the user has changed a slot. */
  readonly acts = new Subject<void>();
  /** Whether a press that began inside the element lasts. */
  isPressed = false;

  private heard: Event[] = [];
  private exclusions = 0;

  constructor(private readonly element: HTMLElement) {}

  get isActing(): boolean {
    if (this.exclusions > 0) return false;
    // The window knows of events that have no listener here. One for `wheel` turns number fields.
    const current = this.element.ownerDocument.defaultView?.event;
    return this.heard.some(isBeingHandled) || (current !== undefined && this.isInside(current));
  }

  /** Whether the event only tells that the user has finished with a text field, or with the focus. */
  get isLeaving(): boolean {
    const [event] = this.heard.filter(isBeingHandled);
    if (event?.type === 'change')
      return (event.composedPath()[0] as Element).matches(':read-write');
    return event?.type === 'blur' || event?.type === 'focusout';
  }

  /** The window names only the innermost event, and none whose listener is in a shadow root. */
  listen(): void {
    const hear = (event: Event): void => {
      this.heard = [...this.heard.filter(isBeingHandled), ...(isOfUser(event) ? [event] : [])];
    };
    for (const type of HEARD) {
      this.element.addEventListener(type, hear, { capture: true, passive: true });
    }
  }

  /** Runs work that is not the user's, though their event may have led to it. */
  excluding(work: () => void): void {
    this.exclusions++;
    try {
      work();
    } finally {
      this.exclusions--;
    }
  }

  private isInside(event: Event): boolean {
    // A drag is often followed on the document.
    const isStray = this.isPressed && OF_HANDS.test(event.type);
    return isOfUser(event) && (isStray || event.composedPath().includes(this.element));
  }
}

/** Custom elements dispatch their `input` and `change` themselves. */
function isOfUser(event: Event): boolean {
  const { type, isTrusted } = event;
  if (BY_USER in event) return true;
  return isTrusted ? OF_USERS.test(type) : type === 'input' || type === 'change';
}

function isBeingHandled(event: Event): boolean {
  return event.eventPhase !== event.NONE;
}
