import { Subscription } from 'rxjs';
import { hasMethod } from '../errors/checks';
import { isEcho } from '../values/is-echo';
import type { AddressLedger } from './address-ledger';
import { Display } from './display';
import { OpenGesture } from './gesture';
import { Hand } from './hand';
import { HoldEnds, HoldSettings, HoldState } from './hold-parts';
import type { InputLock } from './input-lock';
import { Ledger } from './ledger';
import { DraftStep, Outbox } from './outbox';
import { Target } from './target';
import { WriteTerms, termsFrom } from './terms';

/**
 * Joins one option to one target. Values come in through its `Display`. The user's changes pass its
 * `InputLock` and the guards, and go out through its `Outbox`, as part of a gesture.
 */
export class TwoWayHold {
  state: HoldState = {};

  private readonly ledger: Ledger;
  private readonly display: Display;
  private readonly lock?: InputLock;
  private readonly outbox = new Outbox<unknown>((value) => this.write(value));
  private readonly lifetime: Subscription;
  private gesture?: OpenGesture;
  private isPaused = false;
  /** Whether the hand only lingers from the target before, and so is not on this one. */
  private isHandLeftOver: boolean;

  /** It begins with the first call of `pause`. */
  constructor(
    private readonly hand: Hand,
    private readonly target: Target,
    private readonly ends: HoldEnds,
    private settings: HoldSettings,
  ) {
    const update = (): void => this.update();
    this.ledger = target.ledger;
    this.isHandLeftOver = hand.active;
    this.display = new Display(hand, target, ends, this);
    const { origin = target } = target;
    this.lock = (origin.ledger as Partial<AddressLedger>).createLock?.(hand, origin, ends, update);
    this.lifetime = hand.releases.subscribe(() => this.released());
    this.lifetime.add(this.ledger.watch(update));
    if (origin !== target) this.lifetime.add(origin.ledger.watch(update));
    this.configure(settings);
  }

  get terms(): WriteTerms {
    const { settings, target } = this;
    const { confirm, settle } = target;
    return termsFrom(settings, { confirm }, settings.defaults ?? {}, { settle });
  }

  configure(settings: HoldSettings): void {
    const { display } = this;
    const { expected } = display;
    this.settings = settings;
    display.expected = !settings.readonly || settings.expected === true;
    if (display.following && expected !== display.expected) this.refresh();
  }

  /** While paused it shows nothing, and afterwards the latest value. Call it too as the hand comes on. */
  pause(paused: boolean): void {
    const { hand, display } = this;
    if (this.lifetime.closed) return;
    this.isPaused = paused && !hand.active;
    if (this.isPaused) display.block(true);
    this.update();
    display.block(this.isPaused || this.lifetime.closed);
    const isOn = hand.touching || (hand.active && !this.isHandLeftOver);
    if (isOn && !this.settings.readonly && this.ends.isWithinReach) this.begin();
  }

  /** The user changed the option. Call it with the hand on. */
  change(wanted: unknown): void {
    const { ledger, outbox } = this;
    this.disturb();
    if (this.lock?.isLocked) return this.target.ignoredInput?.();
    const gesture = !this.settings.readonly && this.begin();
    if (!gesture) return;
    try {
      const value = ledger.admit(wanted, gesture.author);
      gesture.move(value);
      // A hand that pushes against a limit has nothing new to say.
      if (!Object.is(value, wanted) && isEcho(ledger.expected, value)) return;
      this.display.made = { value };
      outbox.put(value, this.settings);
      if (!outbox.isEmpty) ledger.plan(this, value, gesture.author);
    } catch (error) {
      gesture.fail(error);
    } finally {
      if (!this.hand.active) this.finish();
    }
  }

  /** Typed text starts from no position, and so needs no first value. */
  type(isTyping: boolean): void {
    if (this.lock) this.lock.isSuspended = isTyping;
    this.update();
  }

  /** Follows the user's typing. A draft that is not kept is never sent, unless it went out live. */
  draft(step: DraftStep): void {
    const { outbox, ledger, gesture } = this;
    if (step === 'begun') return outbox.beginDraft();
    if (step === 'kept') return outbox.keepDraft();
    if (!outbox.dropDraft()) return;
    if (outbox.isEmpty) ledger.dropPlan(this);
    else if (gesture) ledger.plan(this, outbox.value, gesture.author);
    this.disturb();
  }

  /** The user has moved the control. It gets the ledger's value back once the hand has gone. */
  disturb(): void {
    this.display.isUsed = true;
    this.display.made = undefined;
    this.refresh();
  }

  /** Shows the ledger's value, as soon as nothing holds it. */
  refresh(): void {
    if (!this.settings.writeonly && !this.lifetime.closed) this.display.refresh();
  }

  /** Sends what has not been sent, and shows nothing more. Late refusals are still told. */
  close(): void {
    this.lifetime.unsubscribe();
    this.display.close();
    this.lock?.end();
    this.draft('dropped');
    // First, since a backend may need the subscription in order to write.
    this.finish();
    this.display.unfollow();
  }

  /** Follows the target if it should, and works the state out again. */
  update(): void {
    if (this.lifetime.closed) return;
    const { target, ledger, settings, display } = this;
    // Only an address can be counted on to give its current value to a new subscriber.
    const mayRest = this.isPaused && target.isAddress && !(display.isUsed && ledger.isPending);
    if (settings.writeonly || mayRest) display.unfollow();
    else display.follow();
    // Reports do not reach a control while a write is open.
    if (ledger.isPending) display.noteReport();
    // An object is not sure to give a first value, whatever it wraps.
    const mayMislead =
      !settings.readonly && !settings.writeonly && (target.isAddress || display.hasValue);
    this.lock?.update(mayMislead, display.hasValue, display.following && (() => this.terms.settle));
    const state = this.findState();
    const { state: before } = this;
    this.state = state;
    const differs = (name: string): boolean =>
      (state[name as keyof HoldState] || false) !== (before[name as keyof HoldState] || false);
    if (!this.lifetime.closed && Object.keys(state).some(differs)) this.ends.changed();
  }

  private findState(): HoldState {
    const { ledger, settings, display, gesture, state } = this;
    const { following, expected, hasValue, made } = display;
    const seesWrites = settings.writeonly || (following !== undefined && expected);
    const isOvertaken =
      hasValue &&
      !!gesture?.isOvertaken &&
      !isEcho(display.current, made ? made.value : display.shown);
    const isStale = this.target.isStale || (display.isOutdated && hasValue) || isOvertaken;
    return {
      pending: seesWrites && ledger.isPending,
      overdue: seesWrites && ledger.isOverdue,
      failed: seesWrites ? ledger.failed : expected && state.failed,
      stale: following ? isStale : state.stale,
      waiting: !hasValue && !settings.writeonly,
      locked: !!this.lock?.isLocked,
      guard: settings.readonly ? undefined : ledger.guard,
    };
  }

  /** Gives the gesture that is under way, unless a listener has ended it at once. */
  private begin(): OpenGesture | undefined {
    const { ends } = this;
    if (!this.gesture && !this.lifetime.closed) {
      const author = ends.author ?? { kind: 'hand' };
      const gesture = new OpenGesture(this.target, author, (error) => ends.report(error));
      this.gesture = gesture;
      ends.began?.(gesture);
      gesture.start();
    }
    return this.gesture;
  }

  private released(): void {
    this.isHandLeftOver = false;
    this.draft('dropped');
    this.display.catchUp();
    this.finish();
    this.update();
  }

  private finish(): void {
    this.outbox.flush();
    // A listener has moved the control again.
    if (!this.outbox.isEmpty) return;
    const { gesture } = this;
    this.gesture = undefined;
    gesture?.end();
  }

  private write(value: unknown): void {
    const { author, fail } = this.gesture as OpenGesture;
    try {
      const terms = Object.assign(this.terms, { author, isMove: this.ends.isMove });
      const answer = this.target.write(value, terms);
      if (hasMethod(answer, 'then')) Promise.resolve(answer).catch(fail);
    } catch (error) {
      fail(error);
    }
    if (this.outbox.isEmpty) this.ledger.dropPlan(this);
  }
}
