import { Subject } from 'rxjs';

const HEARD = [
  ...['pointerdown', 'pointermove', 'pointerup', 'mousedown', 'mousemove', 'mouseup'],
  ...['click', 'keydown', 'keyup', 'input', 'change', 'focusout'],
];
const OF_HANDS = /^(pointer|mouse|touch)/;
const OF_USERS =
  /^(pointer|mouse|touch|drag|key|composition|focus)|(click|input)$|^(change|wheel|blur|drop|paste|cut|contextmenu|submit|reset|search)$/;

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
function isOfUser({ type, isTrusted }: Event): boolean {
  return isTrusted ? OF_USERS.test(type) : type === 'input' || type === 'change';
}

function isBeingHandled(event: Event): boolean {
  return event.eventPhase !== event.NONE;
}
