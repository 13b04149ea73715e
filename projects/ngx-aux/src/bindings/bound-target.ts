import { Subscription, Unsubscribable } from 'rxjs';
import { BoundValue } from '../controls/bound-values';
import { ControlOption } from '../controls/control';
import { Gate } from '../controls/gate';
import { hasTravel, isSetOutright, typingIn } from '../controls/input-kinds';
import { TemplateValue } from '../controls/template-values';
import { describeValue, errorAt } from '../errors/wording';
import { AuxAuthor } from '../hold/author';
import { Gesture } from '../hold/events';
import { Guard } from '../hold/guard';
import { Hand } from '../hold/hand';
import { HoldEnds, HoldSettings, HoldState } from '../hold/hold-parts';
import { Target } from '../hold/target';
import { TwoWayHold } from '../hold/two-way-hold';
import { FrameBatch } from '../values/per-frame';
import { isWithinReach } from '../widgets/reach';
import { AuxConnectOptions } from './connect-options';
import { DirectiveHost } from './directive-host';

/** What a binding has from its directive. */
export interface BindingOwner {
  readonly host: DirectiveHost;
  readonly hand: Hand;
  /** Called when a binding's state has changed. */
  changed(): void;
  /** The author of the gesture that is under way on the element. */
  author(): AuxAuthor;
  began(gesture: Gesture, target: Target): void;
}

/** The control's end of a binding, for as long as its target stays the same. */
export class BoundTarget implements HoldEnds, BoundValue {
  /** Whether received values are shown as they come. */
  private isPlain = false;
  private gate?: Gate;
  private readonly set: (value: unknown) => void;
  private readonly hold: TwoWayHold;
  readonly option: ControlOption;
  private readonly template: TemplateValue;
  private readonly editing: Subscription;
  /** Whether the option has been given a value of this target. */
  private isOwn = false;
  private isBegun = false;
  private locking?: Subscription;
  private typing?: Subscription;
  private guard?: Guard;
  private restraint?: Unsubscribable;
  private batch?: FrameBatch<unknown>;
  /** The user's last change, as the option had it and as the device got it. */
  private sent?: { shown: unknown; value: unknown };
  /** The last report and its transformed value, so that showing it needs no second transform. */
  private judged?: { report: unknown; shown: unknown };

  constructor(
    readonly owner: BindingOwner,
    readonly name: string,
    readonly target: Target,
    public options: AuxConnectOptions,
  ) {
    const { host, hand } = owner;
    const option = (this.option = host.control.option(name, 'target'));
    this.template = TemplateValue.of(host.element, name, option);
    this.set = host.guarded(option.set, name);
    this.hold = new TwoWayHold(hand, target, this, this.settings());
    this.editing = option.userChanges().subscribe(host.guarded((it) => this.change(it), name));
    this.editing.add(host.control.drafts?.()?.subscribe((step) => this.hold.draft(step)));
  }

  get state(): HoldState {
    return this.hold.state;
  }

  get isMove(): boolean {
    return typeof this.sent?.shown === 'number' && hasTravel(this.owner.host.element, this.name);
  }

  get isSetOutright(): boolean {
    return isSetOutright(this.owner.host.element, this.name);
  }

  get isWithinReach(): boolean {
    return isWithinReach(this.owner.host.element, this.name, this.owner.hand.touching);
  }

  get author(): AuxAuthor {
    return this.owner.author();
  }

  began(gesture: Gesture): void {
    this.owner.began(gesture, this.target);
  }

  /** Call it after construction, and whenever the options, the pause or the hand have changed. */
  update(options: AuxConnectOptions): void {
    const { hold, owner } = this;
    const showsOtherwise = options.transformReceive !== this.options.transformReceive;
    this.options = options;
    this.isPlain = false;
    hold.configure(this.settings());
    if (showsOtherwise) {
      this.judged = undefined;
      hold.refresh();
    }
    hold.pause(owner.host.isPaused);
    if (!this.isBegun && !this.isOwn && !owner.hand.touching) this.reset();
    this.isBegun = true;
  }

  recall(): void {
    this.hold.refresh();
  }

  close(): void {
    this.editing.unsubscribe();
    this.locking?.unsubscribe();
    this.typing?.unsubscribe();
    this.batch?.cancel();
    this.hold.close();
    this.restraint?.unsubscribe();
    this.option.gate?.reset();
  }

  accepts(report: unknown): boolean {
    // Nearly every value takes this way.
    if (this.isPlain && this.gate?.isOpen && Number.isFinite(report)) return true;
    const { option, target } = this;
    try {
      if (this.options.transformReceive) return this.admitsTransformed(report);
      return option.gate?.admits(report, target.isAddress) ?? true;
    } catch (error) {
      this.report(target.isAddress ? errorAt(target.label, error) : error);
      return false;
    }
  }

  /** Frames come after the ledger, which has to see every echo. */
  show(received: unknown): void {
    if (this.isPlain) return this.set(received);
    const { transformReceive, perFrame } = this.options;
    const { judged } = this;
    try {
      const isJudged = judged && Object.is(judged.report, received);
      const value = isJudged ? judged.shown : this.transformed(received);
      // A frame is too long to go on showing another target's value.
      const isUrgent = !this.isBegun && this.template.isCovered;
      if (perFrame && !isUrgent) (this.batch ??= this.createBatch()).add(value);
      else this.set(value);
      this.template.isCovered = this.isOwn = true;
      this.isPlain = !transformReceive && !perFrame;
      this.gate = this.option.gate;
    } catch (error) {
      this.report(error);
    }
  }

  reset(): void {
    this.isPlain = false;
    this.batch?.cancel();
    this.owner.host.guard(() => this.template.restore(), this.name);
  }

  report(error: unknown): void {
    this.owner.host.report(error, this.name);
  }

  changed(): void {
    const { locked, waiting, stale, guard } = this.state;
    this.owner.host.guard(() => {
      if (locked) this.lock();
      else this.unlock(waiting || stale);
      if (guard !== this.guard) {
        this.guard = guard;
        this.restraint?.unsubscribe();
        this.restraint = guard?.restrain(this);
      }
      this.owner.changed();
    }, this.name);
  }

  private lock(): void {
    this.locking ??= this.option
      .attempts()
      .subscribe(() => (this.target.origin ?? this.target).ignoredInput?.());
    this.typing ??= typingIn(this.owner.host.element).subscribe((it) => this.hold.type(it));
  }

  /** Typing is followed while the wait lasts, since leaving the field locks again. */
  private unlock(isWaiting?: boolean): void {
    this.locking?.unsubscribe();
    this.locking = undefined;
    if (isWaiting) return;
    this.typing?.unsubscribe();
    this.typing = undefined;
  }

  private settings(): HoldSettings {
    const { config } = this.owner.host;
    const { send = config.send, throttle = config.throttle } = this.options;
    const resolved = { send: send ?? 'live', throttle: throttle ?? 0, defaults: config };
    // Angular's build turns a spread into a slow helper, and this runs for each binding.
    return Object.assign({}, this.options, resolved);
  }

  private createBatch(): FrameBatch<unknown> {
    const { host, hand } = this.owner;
    const show = (value: unknown): void => {
      if (hand.active || host.isPaused) this.hold.refresh();
      else this.set(value);
    };
    const merge = (kept: unknown, next: unknown): unknown => {
      const { perFrame } = this.options;
      return typeof perFrame === 'function' ? perFrame(kept, next) : next;
    };
    return new FrameBatch(show, merge, true);
  }

  /** A transform that throws counts as a misfit: it marks the control, and is reported once. */
  private admitsTransformed(report: unknown): boolean {
    const { gate } = this.option;
    try {
      this.judged = { report, shown: this.transformed(report) };
    } catch (error) {
      if (!gate) throw error;
      gate.refuse(error, { isPinned: true });
      return false;
    }
    return gate?.admits(this.judged.shown, this.target.isAddress) ?? true;
  }

  private transformed(value: unknown): unknown {
    const { options, sent } = this;
    if (!options.transformReceive) return value;
    const shown = options.transformReceive(value);
    // There and back, -6 dB may come out as -6.000000000000001.
    const isNoise = sent && Math.abs((shown as number) / (sent.shown as number) - 1) < 1e-12;
    return isNoise && typeof shown === 'number' && value === sent.value ? sent.shown : shown;
  }

  private change(shown: unknown): void {
    const { options, hold } = this;
    this.batch?.cancel();
    this.template.isCovered = true;
    // Even if the transform throws, the device's value comes back.
    hold.disturb();
    const value = options.transformSend ? options.transformSend(shown) : shown;
    if (Number.isNaN(value)) {
      throw new RangeError(`transformSend made NaN of ${describeValue(shown)}. Nothing was sent.`);
    }
    this.sent = { shown, value };
    hold.change(value);
  }
}
