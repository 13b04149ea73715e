import { AuxAuthor } from './author';
import { Hand } from './hand';
import { HoldEnds, HoldSettings } from './hold-parts';
import { Target } from './target';
import { TwoWayHold } from './two-way-hold';

/** A hand with no element. It has a control's own hold, and so all the rules of a finger. */
export class CodeHand implements HoldEnds {
  readonly isAbsolute = true;
  readonly isWithinReach = true;
  isMove = false;

  private readonly hand = new Hand();
  private readonly hold: TwoWayHold;
  /** Whether its last move came before the value did. */
  private wasIgnored = false;
  private isReleased = false;

  constructor(
    private readonly target: Target,
    settings: HoldSettings,
    readonly author: AuxAuthor,
    readonly report: (error: unknown) => void,
  ) {
    this.hold = new TwoWayHold(this.hand, target, this, settings);
    this.hand.touch(true);
    this.hold.pause(false);
  }

  get isOn(): boolean {
    return !this.isReleased;
  }

  /**
   * Tells whether the move counts.
   * @param isMove It is to a place on a travel. A press or a text needs no first value.
   */
  move(value: unknown, isMove: boolean): boolean {
    const { hold } = this;
    if (this.hand.isCutOff) return false;
    this.isMove = isMove;
    hold.type(!isMove);
    this.wasIgnored = !!hold.state.locked;
    if (this.wasIgnored) return false;
    hold.change(value);
    return !this.target.ledger.guard?.isLocked;
  }

  /** A move has come before the value's units are known. */
  ignore(): void {
    this.wasIgnored = true;
  }

  release(): void {
    if (!this.isOn) return;
    this.isReleased = true;
    this.hand.lift();
    this.hold.close();
    if (!this.wasIgnored) return;
    this.report(
      'It was moved before its value had arrived, so nothing was sent. Await read() first.',
    );
  }

  // There is nothing to show a value on.
  readonly show = (): void => undefined;
  readonly reset = this.show;
  readonly changed = this.show;
}
