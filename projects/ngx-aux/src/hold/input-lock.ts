import { Hand } from './hand';

/** Keeps the user from moving a control whose true position is about to arrive. */
export class InputLock {
  isLocked = false;
  /** While this is set it takes input, even from a hand that is on already. */
  isSuspended = false;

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
    const isHeld = this.isLocked && this.hand.touching !== false;
    this.isLocked = !this.isSuspended && (!this.isOver || isHeld);
  }

  end(): void {
    this.isOver = true;
    clearTimeout(this.patience);
  }
}
