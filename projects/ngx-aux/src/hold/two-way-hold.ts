import { Subscription } from 'rxjs';
import { hasMethod } from '../errors/checks';
import { sameValue } from '../values/same-value';
import { Hand } from './hand';
import { Hold } from './hold';
import { InputLock } from './input-lock';
import { Follower, Ledger } from './ledger';
import { DraftStep, Outbox, SendSettings } from './outbox';
import { Target } from './target';
import { WriteTerms, termsFrom } from './write';

/** What a binding asks for. Its own terms come before the backend's, and `defaults` after. */
export interface HoldSettings extends SendSettings, Partial<WriteTerms> {
  readonly defaults?: Partial<WriteTerms>;
  /** Sends nothing: a change by the user is taken back when the hand lets go. */
  readonly readonly?: boolean;
  /** Shows nothing. */
  readonly writeonly?: boolean;
  /** Shows the expected value though it is read-only. */
  readonly expected?: boolean;
}

/** How a binding fares. */
export interface HoldState {
  readonly pending: boolean;
  readonly failed: boolean;
  readonly stale: boolean;
  /** The target has reported no value yet. */
  readonly waiting: boolean;
  /** The control must take no input. */
  readonly locked: boolean;
}

/** The control's end of a binding. */
export interface HoldEnds {
  /** Whether the user's last change was to a position, as of a fader, and no press or text. */
  readonly isMove?: boolean;
  /** Whether the user states a whole value, and so need not wait for a first one. */
  readonly isSetOutright?: boolean;
  /** Whether the control could show this report. One that it cannot is passed over. */
  accepts?(report: unknown): boolean;
  show(value: unknown): void;
  /** The target has no value to put in the place of the one on show. */
  reset(): void;
  report(error: unknown): void;
  /** `state` has changed. */
  changed(): void;
}

const IDLE: HoldState = {
  pending: false,
  failed: false,
  stale: false,
  waiting: false,
  locked: false,
};

/** Joins one option to one target. It shows the ledger's value whenever no hand is in the way. */
export class TwoWayHold implements Follower {
  expected = true;
  state = IDLE;

  private readonly ledger: Ledger;
  private readonly hold: Hold<unknown>;
  private hasValue = false;
  /** The last reported value, for when the ledger has none any more. */
  private known: unknown;
  /** Whether a report that the control cannot show has come since. */
  private isOutdated = false;
  /** The user's last change, while the control shows it. */
  private made?: { value: unknown };
  private readonly outbox = new Outbox<unknown>((value) => this.write(value));
  private readonly lock: InputLock;
  private readonly lifetime: Subscription;
  private following?: { stop?: () => void };
  private isPaused = false;
  private isUsed = false;
  private hasShownReport = false;
  private gesture = { complained: false };

  /** It begins with the first call of `pause`. */
  constructor(
    private readonly hand: Hand,
    private readonly target: Target,
    private readonly ends: HoldEnds,
    private settings: HoldSettings,
  ) {
    this.ledger = target.ledger;
    this.hold = new Hold(hand, (value) => this.deliver(value));
    this.lock = new InputLock(hand, () => {
      this.giveUpWaiting();
      this.update();
    });
    this.lifetime = hand.releases.subscribe(() => this.released());
    this.lifetime.add(this.ledger.watch(() => this.update()));
    this.configure(settings);
  }

  get terms(): WriteTerms {
    const { settings, target } = this;
    const { confirm, settle } = target;
    return termsFrom(settings, { confirm }, settings.defaults ?? {}, { settle });
  }

  configure(settings: HoldSettings): void {
    const { expected } = this;
    this.settings = settings;
    this.expected = !settings.readonly || settings.expected === true;
    if (this.following && expected !== this.expected) this.refresh();
  }

  /** While paused it shows nothing, and afterwards the latest value. */
  pause(paused: boolean): void {
    if (this.lifetime.closed) return;
    this.isPaused = paused && !this.hand.active;
    if (this.isPaused) this.hold.block(true);
    this.update();
    this.hold.block(this.isPaused);
  }

  /** As the ledger's follower. */
  receive(value: unknown): void {
    // Nearly every value takes this way.
    if (this.hasShownReport && !this.isOutdated && value !== undefined && !this.ledger.isPending) {
      if (this.ends.accepts?.(value) !== false) return this.hold.receive((this.known = value));
    }
    this.refresh();
    this.update();
  }

  ended(error: unknown): void {
    this.ends.report(error);
  }

  /** The user changed the option. Call it with the hand on. */
  change(value: unknown): void {
    this.disturb();
    if (this.lock.isLocked) return this.target.ignoredInput?.();
    if (this.settings.readonly) return;
    this.made = { value };
    this.outbox.put(value, this.settings);
    if (!this.outbox.isEmpty) this.ledger.plan(this, value);
  }

  /** Typed text starts from no position, and so needs no first value. */
  type(isTyping: boolean): void {
    this.lock.isSuspended = isTyping;
    this.update();
  }

  /** Follows the user's typing. A draft that is not kept is never sent, unless it went out live. */
  draft(step: DraftStep): void {
    const { outbox, ledger } = this;
    if (step === 'begun') return outbox.beginDraft();
    if (step === 'kept') return outbox.keepDraft();
    if (!outbox.dropDraft()) return;
    if (outbox.isEmpty) ledger.dropPlan(this);
    else ledger.plan(this, outbox.value);
    this.disturb();
  }

  /** The user has moved the control. It gets the ledger's value back once the hand has gone. */
  disturb(): void {
    this.isUsed = true;
    this.made = undefined;
    this.refresh();
  }

  /** Shows the ledger's value, as soon as nothing holds it. */
  refresh(): void {
    const { hand, hold } = this;
    if (this.settings.writeonly || this.lifetime.closed) return;
    const isFirst = !this.hasShownReport && !this.isUsed;
    this.noteReport();
    // A hand that lingers from the target before must not keep this one's value off the control.
    if (!isFirst || hand.touching || this.isPaused) return hold.receive(this.current);
    hold.cancel();
    this.deliver(this.current);
  }

  /** Sends what has not been sent, and shows nothing more. Late refusals are still told. */
  close(): void {
    this.lifetime.unsubscribe();
    this.hold.block(true);
    this.hold.cancel();
    this.lock.end();
    this.draft('dropped');
    // First, since a backend may need the subscription in order to write.
    this.outbox.flush();
    this.unfollow();
  }

  private get current(): unknown {
    const { ledger } = this;
    const isAsked = this.expected && this.following && ledger.isPending;
    return isAsked && ledger.expected !== undefined ? ledger.expected : this.known;
  }

  private noteReport(): void {
    if (!this.following) return;
    const { reported } = this.ledger;
    if (reported === undefined && (this.target.isAddress || !this.hasValue)) return;
    this.isOutdated = this.ends.accepts?.(reported) === false;
    if (this.isOutdated) return;
    this.known = reported;
    this.hasValue = true;
  }

  private deliver(value: unknown): void {
    const { made } = this;
    // A write is not shown to its own control, whose transforms need not be each other's inverse.
    if (made && this.ledger.isPending && Object.is(value, made.value)) return;
    this.made = undefined;
    this.hasShownReport = this.hasValue;
    if (value === undefined && !this.hasValue) this.ends.reset();
    else this.ends.show(value);
  }

  private released(): void {
    this.draft('dropped');
    this.noteReport();
    // A write may have been kept from the followers.
    if (this.made) this.hold.latest = this.current;
    this.outbox.flush();
    this.gesture = { complained: false };
    this.update();
  }

  private write(value: unknown): void {
    const { gesture } = this;
    const mover = this.ends.isMove ? gesture : undefined;
    const refuse = (error: unknown): void => {
      if (!gesture.complained) this.ends.report(error);
      gesture.complained = true;
    };
    try {
      const answer = this.target.write(value, Object.assign(this.terms, { mover }));
      if (hasMethod(answer, 'then')) Promise.resolve(answer).catch(refuse);
    } catch (error) {
      refuse(error);
    }
    if (this.outbox.isEmpty) this.ledger.dropPlan(this);
  }

  private update(): void {
    if (this.lifetime.closed) return;
    const { target, ledger, settings } = this;
    // Only an address can be counted on to give its current value to a new subscriber.
    const mayRest = this.isPaused && target.isAddress && !(this.isUsed && ledger.isPending);
    if (settings.writeonly || mayRest) this.unfollow();
    else this.follow();
    // Reports do not reach a control while a write is open.
    if (this.following && ledger.isPending) this.noteReport();
    this.updateLock();
    const state = this.findState();
    if (this.lifetime.closed || sameValue(state, this.state)) return;
    this.state = state;
    this.ends.changed();
  }

  private updateLock(): void {
    const { target, following, settings } = this;
    const mayMislead =
      target.isAddress && !this.hasValue && !settings.readonly && !settings.writeonly;
    if (!mayMislead || this.ends.isSetOutright) return this.lock.update(false);
    if (!following) return this.lock.update(true);
    if (!target.isAwaited) return this.lock.update(false);
    const { settle } = this.terms;
    const left = target.waitLeft?.(settle) ?? settle;
    this.lock.update(left > 0, left);
    if (left <= 0) this.giveUpWaiting();
  }

  private giveUpWaiting(): void {
    this.target.stayedSilent?.(this.terms.settle, (error) => this.ends.report(error));
  }

  private findState(): HoldState {
    const { ledger, following, settings } = this;
    const seesWrites = settings.writeonly || (following !== undefined && this.expected);
    const isStale = this.target.isStale || (this.isOutdated && this.hasValue);
    return {
      pending: seesWrites && ledger.isPending,
      failed: seesWrites ? ledger.failed && !ledger.isPending : this.expected && this.state.failed,
      stale: following ? isStale : this.state.stale,
      waiting: !this.hasValue && !settings.writeonly,
      locked: this.lock.isLocked,
    };
  }

  private follow(): void {
    if (this.following) return;
    const following: { stop?: () => void } = (this.following = {});
    const { reports } = this.ledger;
    following.stop = this.target.follow(this);
    if (this.following !== following) return following.stop();
    // A device that answers at once has been shown already.
    if (reports === this.ledger.reports || this.ledger.isPending || !this.hasShownReport)
      this.refresh();
  }

  private unfollow(): void {
    const { following } = this;
    this.following = undefined;
    following?.stop?.();
  }
}
