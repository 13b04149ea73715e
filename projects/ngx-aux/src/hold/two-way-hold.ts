import { Subscription } from 'rxjs';
import { hasMethod } from '../errors/checks';
import { Hand } from './hand';
import { Hold } from './hold';
import { OpenWrites, Write, isEcho } from './open-writes';
import { Outbox, SendSettings } from './outbox';

/** How long after accepting a write a device may take to report it, in ms. */
const GRACE = 200;

export interface HoldSettings extends SendSettings {
  /** How long after the last write its echo is waited for, in ms. */
  readonly settle: number;
  /** Sends nothing: a change by the user is taken back when the hand lets go. */
  readonly readonly?: boolean;
  /** Receives nothing, and so waits for no echo. */
  readonly writeonly?: boolean;
}

/** `failed` lasts from a write that was refused, or never answered, until the next. */
export type WriteState = 'idle' | 'pending' | 'failed';

/** The two ends of a binding, and who hears how it fares. */
export interface HoldEnds {
  show(value: unknown): void;
  write(value: unknown): unknown;
  refused(error: unknown): void;
  changed(state: WriteState): void;
}

/** Joins one option to one device value, so that no echo of the user's own writes moves it. */
export class TwoWayHold {
  state: WriteState = 'idle';

  private readonly hold: Hold<unknown>;
  private readonly outbox = new Outbox<unknown>((value) => this.write(value));
  private readonly writes = new OpenWrites();
  private readonly lifetime: Subscription;
  private readonly graces = new Set<ReturnType<typeof setTimeout>>();
  private settling?: ReturnType<typeof setTimeout>;
  private last?: Write;
  private answered = false;
  private failed = false;
  private paused = false;
  private gesture = { complained: false };

  constructor(
    hand: Hand,
    private readonly ends: HoldEnds,
    public settings: HoldSettings,
  ) {
    this.hold = new Hold(hand, ends.show);
    this.lifetime = hand.releases.subscribe(() => {
      this.outbox.flush();
      this.gesture = { complained: false };
    });
  }

  /** The device reported a value. */
  receive(value: unknown): void {
    this.answered = true;
    if (this.last) this.writes.report(value, this.hold.latest);
    this.hold.receive(value);
    if (this.state === 'pending') this.update();
  }

  /** The user changed the option. Call it with the hand on. */
  change(value: unknown): void {
    // Whatever becomes of the write, the device's value is shown once the hold ends.
    this.hold.recall();
    if (this.settings.readonly) return;
    this.outbox.put(value, this.settings);
    this.update();
  }

  /** Shows the device's value again, as soon as nothing holds it. */
  refresh(): void {
    this.hold.recall();
  }

  /** Shows nothing for now, and the latest value afterwards. */
  pause(paused: boolean): void {
    this.paused = paused;
    this.hold.block(paused || this.state === 'pending');
  }

  /** Sends what has not been sent, and shows nothing more. Late refusals are still told. */
  close(): void {
    this.lifetime.unsubscribe();
    this.hold.cancel();
    this.outbox.flush();
    clearTimeout(this.settling);
    this.graces.forEach((timer) => clearTimeout(timer));
  }

  private write(value: unknown): void {
    const { gesture } = this;
    // Opened first, since a target may report before `set` returns.
    const write = (this.last = this.writes.open(value, this.hold.latest));
    this.answered = this.failed = false;
    clearTimeout(this.settling);
    this.settling = setTimeout(() => this.giveUp(write), this.settings.settle);

    const refuse = (error: unknown): void => {
      if (write === this.last) this.failed = true;
      this.finish(write);
      if (!gesture.complained) this.ends.refused(error);
      gesture.complained = true;
    };
    try {
      const answer = this.ends.write(value);
      if (hasMethod(answer, 'then')) Promise.resolve(answer).then(() => this.accept(write), refuse);
      else if (this.settings.writeonly) this.writes.close(write);
    } catch (error) {
      refuse(error);
    }
    this.update();
  }

  private accept(write: Write): void {
    if (write === this.last) this.answered = true;
    if (this.lifetime.closed || !this.writes.any) return;
    const timer = setTimeout(() => {
      this.graces.delete(timer);
      this.finish(write);
    }, GRACE);
    this.graces.add(timer);
  }

  private finish(write: Write): void {
    this.writes.close(write);
    this.update();
  }

  private giveUp(last: Write): void {
    // A device need not echo a value that it already has.
    this.failed ||= !this.answered && !isEcho(this.hold.latest, last.value);
    this.writes.closeAll();
    this.update();
  }

  private update(): void {
    if (this.lifetime.closed) return;
    if (!this.writes.any) clearTimeout(this.settling);
    const isPending = this.writes.any || !this.outbox.isEmpty;
    const state = isPending ? 'pending' : this.failed ? 'failed' : 'idle';
    if (state === this.state) return;
    this.state = state;
    this.hold.block(isPending || this.paused);
    this.ends.changed(state);
  }
}
