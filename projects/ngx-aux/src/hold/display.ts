import { Hand } from './hand';
import { Hold } from './hold';
import { HoldEnds } from './hold-parts';
import { Follower, Ledger } from './ledger';
import { Target } from './target';
import { WriteTerms } from './terms';

/** What a display has from its hold. */
export interface DisplayOwner {
  readonly terms: WriteTerms;
  /** Called after a value that may have changed the binding's state. */
  update(): void;
}

/** The way in of a two-way binding: it shows the ledger's value whenever no hand is in the way. */
export class Display implements Follower {
  expected = true;
  hasValue = false;
  /** Whether a report that the control cannot show has come since the last that it can. */
  isOutdated = false;
  /** Whether the user has been at the control since it was bound. */
  isUsed = false;
  /** The user's last change, while the control shows it. */
  made?: { value: unknown };
  /** The value that the control was last given. */
  shown: unknown;
  following?: { stop?: () => void };

  private readonly ledger: Ledger;
  private readonly hold: Hold<unknown>;
  /** The last reported value, for when the ledger has none any more. */
  private known: unknown;
  private hasShownReport = false;
  private isBlocked = false;
  /** Whether the control shows the last report, and nothing is held. */
  private isSteady = false;

  constructor(
    private readonly hand: Hand,
    private readonly target: Target,
    readonly ends: HoldEnds,
    private readonly owner: DisplayOwner,
  ) {
    this.ledger = target.ledger;
    this.hold = new Hold(hand, (value) => this.deliver(value));
  }

  get terms(): WriteTerms {
    return this.owner.terms;
  }

  /** What the control would show with no hand on it. */
  get current(): unknown {
    const { ledger } = this;
    const isAsked = this.expected && this.following && ledger.isPending;
    return isAsked && ledger.expected !== undefined ? ledger.expected : this.known;
  }

  receive(value: unknown): void {
    const { ends } = this;
    // Nearly every value takes this way.
    if (this.isSteady && value !== undefined && !this.hand.active && !this.ledger.isPending) {
      if (ends.accepts?.(value) !== false) return ends.show((this.shown = this.known = value));
    }
    this.refresh();
    this.owner.update();
  }

  ended(error: unknown): void {
    this.ends.report(error);
  }

  /** Shows the ledger's value, as soon as nothing holds it. */
  refresh(): void {
    const { hand, hold } = this;
    const isFirst = !this.hasShownReport && !this.isUsed;
    this.isSteady = false;
    this.noteReport();
    // A hand that lingers from the target before must not keep this one's value off the control.
    if (!isFirst || hand.touching || this.isBlocked) return hold.receive(this.current);
    hold.cancel();
    this.deliver(this.current);
  }

  /** While blocked it shows nothing, and afterwards the latest value. */
  block(isBlocked: boolean): void {
    this.isSteady &&= !isBlocked;
    this.hold.block((this.isBlocked = isBlocked));
  }

  /** Call as the hand comes off. A write may have been kept from the followers. */
  catchUp(): void {
    this.noteReport();
    if (this.made) this.hold.latest = this.current;
  }

  noteReport(): void {
    if (!this.following) return;
    const { reported } = this.ledger;
    if (reported === undefined && (this.target.isAddress || !this.hasValue)) return;
    this.isOutdated = this.ends.accepts?.(reported) === false;
    if (this.isOutdated) return void (this.isSteady = false);
    this.known = reported;
    this.hasValue = true;
  }

  follow(): void {
    if (this.following) return;
    const { ledger } = this;
    const { reportCount } = ledger;
    const following: { stop?: () => void } = (this.following = {});
    following.stop = this.target.follow(this);
    if (this.following !== following) return following.stop();
    // A device that answers at once has been shown already.
    if (reportCount === ledger.reportCount || ledger.isPending || !this.hasShownReport)
      this.refresh();
  }

  unfollow(): void {
    const { following } = this;
    this.following = undefined;
    following?.stop?.();
  }

  /** Shows nothing more, though it still follows. */
  close(): void {
    this.block(true);
    this.hold.cancel();
  }

  private deliver(value: unknown): void {
    const { made } = this;
    this.shown = value;
    // A write is not shown to its own control, whose transforms need not be each other's inverse.
    if (made && this.ledger.isPending && Object.is(value, made.value)) return;
    this.made = undefined;
    this.hasShownReport = this.hasValue;
    this.isSteady = this.hasValue && !this.isOutdated;
    if (value === undefined && !this.hasValue) this.ends.reset();
    else this.ends.show(value);
  }
}
