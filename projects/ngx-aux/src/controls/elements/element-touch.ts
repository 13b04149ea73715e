import { Subject } from 'rxjs';
import { Touch } from '../../hold/hand';

/** How long an element may take to announce a change after the hand has let go, in ms. */
const PATIENCE = 1000;

/**
 * Whether the user has hold of an ordinary element. That lasts until the element has announced
 * what they did, so that no report overwrites a change which no binding has been told.
 */
export class ElementTouch {
  readonly changes = new Subject<Touch>();
  current: Touch = false;

  private pressed: Touch = false;
  private isTyping = false;
  private isOwed = false;
  private awaiting?: ReturnType<typeof setTimeout>;

  /** @param hasUntold Whether a property differs from what the bindings know. */
  constructor(private readonly hasUntold: () => boolean) {}

  /** Whether a difference from what the bindings know may be the user's doing. */
  get isInUse(): boolean {
    return this.current !== false || this.isOwed;
  }

  press(pressed: Touch): void {
    const isRelease = this.pressed !== false && pressed === false;
    this.pressed = pressed;
    if (isRelease) this.awaitAnnouncement();
    this.tell();
  }

  type(isTyping: boolean): void {
    this.isTyping = isTyping;
    // The element may take the text only after the event that ends it.
    if (!isTyping) this.stayOn(0, () => this.awaitAnnouncement());
    this.tell();
  }

  announced(): void {
    if (this.isOwed) this.stayOn(0);
    this.isOwed = false;
  }

  reset(): void {
    clearTimeout(this.awaiting);
    this.awaiting = undefined;
    this.current = this.pressed = this.isTyping = this.isOwed = false;
  }

  private awaitAnnouncement(): void {
    if (this.isTyping || !this.hasUntold()) return;
    this.isOwed = true;
    this.stayOn(PATIENCE);
  }

  private stayOn(time: number, then?: () => void): void {
    clearTimeout(this.awaiting);
    this.awaiting = setTimeout(() => {
      this.awaiting = undefined;
      then?.();
      this.tell();
    }, time);
  }

  private tell(): void {
    const touch = this.pressed || this.isTyping || this.awaiting !== undefined;
    if (touch !== this.current) this.changes.next((this.current = touch));
  }
}
