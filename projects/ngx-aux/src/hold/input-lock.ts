import { cutOff } from './cut-off';
import { Hand } from './hand';
import { HoldEnds } from './hold-parts';
import { Target } from './target';

/** Keeps the user from moving a control whose true position is about to arrive. */
export class InputLock {
  isLocked = false;
  /** While this is set it takes input, even from a hand that is on already. */
  isSuspended = false;

  private isOver = false;
  private wasReconnected = false;
  private deadline?: ReturnType<typeof setTimeout>;

  /** @param expired Called when the wait has run out, and `update` is due. */
  constructor(
    private readonly hand: Hand,
    private readonly target: Target,
    private readonly ends: HoldEnds,
    private readonly expired: () => void,
  ) {}

  /**
   * @param mayMislead Whether a move could start from something other than the device's value.
   * @param settle How long to wait, in ms. Left out, the target has not been asked yet.
   */
  update(mayMislead: boolean, hasValue: boolean, settle?: () => number): void {
    const { hand, target, ends } = this;
    if (target.ledger.isReassigned && hand.active) cutOff(hand);
    const isReconnected = hasValue && target.isAwaited && target.isStale;
    // A drag that has lasted through the outage goes on.
    if (isReconnected && !this.wasReconnected)
      [this.isOver, this.isSuspended] = [hand.active, false];
    this.wasReconnected = isReconnected;

    const lacksValue = mayMislead && (!hasValue || isReconnected) && !ends.isSetOutright;
    if (!lacksValue || (settle && !target.isAwaited)) this.end();
    else if (settle) this.wait(settle());
    // A drag that began at the wrong position would go on from there.
    const isHeld = this.isLocked && hand.touching !== false && !ends.isAbsolute;
    this.isLocked = hand.isCutOff || (!this.isSuspended && (!this.isOver || isHeld));
  }

  end(): void {
    this.isOver = true;
    this.stopClock();
  }

  private stopClock(): void {
    clearTimeout(this.deadline);
    this.deadline = undefined;
  }

  private wait(settle: number): void {
    const { target } = this;
    const left = target.waitLeft?.(settle) ?? settle;
    const giveUp = (): void => {
      this.end();
      target.stayedSilent?.(settle, (error) => this.ends.report(error));
    };
    if (left <= 0) return giveUp();
    if (left === Infinity) {
      // The wait may have run out before the link came up.
      this.isOver &&= this.hand.active;
      return this.stopClock();
    }
    if (this.isOver) return;
    this.deadline ??= setTimeout(() => {
      giveUp();
      this.expired();
    }, left);
  }
}
