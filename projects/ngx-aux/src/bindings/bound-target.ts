import { isSignal, untracked } from '@angular/core';
import { Subscription } from 'rxjs';
import { hasMethod } from '../errors/checks';
import { Hand } from '../hold/hand';
import { TwoWayHold, HoldSettings, WriteState } from '../hold/two-way-hold';
import { FrameBatch } from '../values/per-frame';
import { AddressedValue } from './addresses';
import { AuxConnectOptions } from './connect-options';
import { DirectiveHost } from './directive-host';
import { sourceValues } from './sources';

const DEFAULT_SETTLE = 3000;

/** What the bindings of one directive share. */
export interface BindingOwner {
  readonly host: DirectiveHost;
  readonly hand: Hand;
  /** Called when a binding's `state` or `stale` has changed. */
  changed(): void;
}

/** One option joined to one target, for as long as the target stays the same. */
export class BoundTarget {
  stale = false;

  private readonly hold: TwoWayHold;
  private readonly set: (value: unknown) => void;
  private readonly lifetime = new Subscription();
  /** Whether received values are shown as they come. */
  private isPlain = false;
  private receiving?: Subscription;
  private batch?: FrameBatch<unknown>;
  /** The user's last change, as the option had it and as the device got it. */
  private sent?: { shown: unknown; value: unknown };

  /** @param addressed Whether the target is the store's, which knows a value's staleness. */
  constructor(
    private readonly owner: BindingOwner,
    private readonly option: string,
    private readonly target: object,
    private readonly addressed: boolean,
    private options: AuxConnectOptions,
  ) {
    const { host, hand } = owner;
    const { set, userChanges } = host.control.option(option);
    this.set = host.guarded(set, option);
    this.hold = new TwoWayHold(
      hand,
      {
        show: this.show.bind(this),
        write: (value) => this.write(value),
        refused: (error) => host.report(error, option),
        changed: () => {
          this.follow();
          owner.changed();
        },
      },
      this.settings(),
    );
    this.configure(options);
    this.lifetime.add(userChanges().subscribe(host.guarded((value) => this.change(value), option)));
  }

  get state(): WriteState {
    return this.hold.state;
  }

  /** As the target's observer. */
  next(value: unknown): void {
    this.hold.receive(value);
  }

  error(error: unknown): void {
    this.owner.host.report(error, this.option);
  }

  configure(options: AuxConnectOptions): void {
    const showsOtherwise = options.transformReceive !== this.options.transformReceive;
    this.options = options;
    this.isPlain = !options.transformReceive && !options.perFrame;
    this.hold.settings = this.settings();
    if (showsOtherwise) this.hold.refresh();
  }

  /** Starts or stops receiving, as the options, the pause and the user's hand ask. */
  follow(): void {
    if (this.lifetime.closed) return;
    const { host, hand } = this.owner;
    const isPaused = host.isPaused && !hand.active && this.state !== 'pending';
    // Only the store can be counted on to give its current value to a new subscriber.
    const wanted = !this.options.writeonly && !(isPaused && this.addressed);
    if (!wanted) this.stopReceiving();
    else if (!this.receiving) this.receive();
    this.hold.pause(isPaused);
  }

  close(): void {
    this.lifetime.unsubscribe();
    this.batch?.cancel();
    // First, since a backend may need the subscription in order to write.
    this.hold.close();
    this.stopReceiving();
  }

  private settings(): HoldSettings {
    const { options } = this;
    const { config } = this.owner.host;
    return {
      send: options.send ?? config.send ?? 'live',
      throttle: options.throttle ?? config.throttle ?? 0,
      settle: options.settle ?? config.settle ?? DEFAULT_SETTLE,
      readonly: options.readonly,
      writeonly: options.writeonly,
    };
  }

  private receive(): void {
    const { owner, target } = this;
    const receiving = (this.receiving = new Subscription());
    receiving.add(sourceValues(target, owner.host).subscribe(this));
    if (!this.addressed) return;
    receiving.add(
      (target as AddressedValue).stale$.subscribe((stale) => {
        if (stale === this.stale) return;
        this.stale = stale;
        owner.changed();
      }),
    );
  }

  private stopReceiving(): void {
    this.receiving?.unsubscribe();
    this.receiving = undefined;
  }

  /** Frames come after the hold, which has to see every echo. */
  private show(received: unknown): void {
    if (this.isPlain) return this.set(received);
    try {
      const value = this.transformed(received);
      if (this.options.perFrame) (this.batch ??= this.createBatch()).add(value);
      else this.set(value);
    } catch (error) {
      this.error(error);
    }
  }

  private createBatch(): FrameBatch<unknown> {
    const { host, hand } = this.owner;
    const show = (value: unknown): void => {
      if (hand.active || this.state === 'pending' || host.isPaused) this.hold.refresh();
      else this.set(value);
    };
    const merge = (kept: unknown, next: unknown): unknown => {
      const { perFrame } = this.options;
      return typeof perFrame === 'function' ? perFrame(kept, next) : next;
    };
    return new FrameBatch(show, merge, true);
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
    // Even if the transform throws, the device's value comes back.
    hold.refresh();
    const value = options.transformSend ? options.transformSend(shown) : shown;
    this.sent = { shown, value };
    hold.change(value);
  }

  private write(value: unknown): unknown {
    const { target } = this;
    return untracked(() => {
      if (isSignal(target) && hasMethod(target, 'set')) {
        const answer = target.set(value);
        // A signal that keeps its value tells nobody.
        if (!this.options.writeonly) this.hold.receive(target());
        return answer;
      }
      if (hasMethod(target, 'set')) return target.set(value);
      return (target as { next(value: unknown): unknown }).next(value);
    });
  }
}
