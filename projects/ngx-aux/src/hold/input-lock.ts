import { Hand } from './hand';

/** Keeps the user from moving a control whose true position is about to arrive. */
export class InputLock {
  isLocked = false;
  /** Whether the user has tried in vain. */
  hasIgnored = false;

  private isOver = false;
  private patience?: ReturnType<typeof setTimeout>;

  /** @param expired Called when the wait has run out, and `update` is due. */
  constructor(
    private readonly hand: Hand,
    private readonly expired: () => void,
  ) {}

  /** @param patience How long to wait in all, in ms. Left out, the wait has not begun. */
  update(isAwaited: boolean, patience?: number): void {
    if (!isAwaited) this.end();
    else if (!this.isOver && patience !== undefined) {
      this.patience ??= setTimeout(() => {
        this.end();
        this.expired();
      }, patience);
    }
    // A drag that began at the wrong position would go on from there.
    this.isLocked = !this.isOver || (this.isLocked && this.hand.touching !== false);
  }

  /** Takes input at once, even from a hand that is on already. */
  open(): void {
    this.end();
    this.isLocked = false;
  }

  end(): void {
    this.isOver = true;
    clearTimeout(this.patience);
  }
}
