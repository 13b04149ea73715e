import { Subject } from 'rxjs';

/** How long a hand lingers after acting, in ms, unless the application says otherwise. */
export const DEFAULT_RECEIVE_DELAY = 250;

/** Whether the user has hold of a control. `keys` is a hold by the keyboard alone. */
export type Touch = boolean | 'keys';

/** Whether the user's hand is on a control: touching it, or lingering just after acting on it. */
export class Hand {
  /** Emits whenever `active` changes. */
  readonly changes = new Subject<boolean>();
  /** Emits when the hand comes off, before `changes` does. */
  readonly releases = new Subject<void>();
  active = false;
  touching: Touch = false;
  /** Its gesture was ended from outside, and what the user does counts for nothing until they let go. */
  declare isCutOff?: boolean;
  /** Called after each word from the control, also one that changes nothing. */
  declare touched?: () => void;

  private lingering?: ReturnType<typeof setTimeout>;

  touch(touching: Touch): void {
    this.touching = touching;
    this.update();
    this.touched?.();
  }

  /** Keeps the hand on for `duration` ms from now. */
  linger(duration: number): void {
    clearTimeout(this.lingering);
    this.lingering = setTimeout(() => {
      this.lingering = undefined;
      this.update();
    }, duration);
    this.update();
  }

  /** Takes the hand off at once. */
  lift(): void {
    clearTimeout(this.lingering);
    this.lingering = undefined;
    this.touch(false);
  }

  private update(): void {
    const active = this.touching !== false || this.lingering !== undefined;
    if (active === this.active) return;
    this.active = active;
    if (!active) this.releases.next();
    this.changes.next(active);
  }
}
