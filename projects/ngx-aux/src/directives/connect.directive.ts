import {
  Directive,
  Injector,
  OnChanges,
  OnDestroy,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import { Subject } from 'rxjs';
import { AUX_ADDRESSES } from '../bindings/addresses';
import { AncestryChanges } from '../bindings/ancestry-changes';
import { ConnectBinding, ConnectSpec } from '../bindings/connect-binding';
import { AuxConnectOptions, AuxTarget } from '../bindings/connect-options';
import { DirectiveHost } from '../bindings/directive-host';
import { Hands } from '../bindings/hands';
import { AuxBindings, KeyedBindings } from '../bindings/keyed-bindings';
import { Targets } from '../bindings/targets';
import { offerBoundValues } from '../controls/bound-values';
import { Grip } from '../controls/control';
import { followHand } from '../controls/follow-hand';
import { DEFAULT_RECEIVE_DELAY, Hand } from '../hold/hand';
import { Target } from '../hold/target';
import { sameValue } from '../values/same-value';

const STATES = ['pending', 'failed', 'stale', 'waiting'] as const;

/** The options that are in each state. */
type States = Record<(typeof STATES)[number], string[]>;

/** Binds options both ways. They show what was last asked of the device, until it has answered. */
@Directive({ selector: '[auxConnect]', exportAs: 'auxConnect' })
export class AuxConnectDirective implements OnChanges, OnDestroy {
  private readonly starts = new Subject<void>();
  private readonly ends = new Subject<void>();

  /** A target for each option, bare or as `{ to: target, …settings }`. */
  readonly auxConnect = input.required<AuxBindings<AuxTarget | AuxConnectOptions>>();
  /** The user has taken hold of the element, or begun to turn it with the wheel or the keys. */
  readonly auxGestureStart = outputFromObservable(this.starts);
  /** The user has let go, and their last value has been sent. */
  readonly auxGestureEnd = outputFromObservable(this.ends);

  private readonly host = new DirectiveHost('auxConnect');
  private readonly injector = inject(Injector);
  private readonly targets = inject(Targets);
  private readonly hands = new Hands(this.host, (hand, grip) => this.follow(hand, grip));
  private readonly followed: Hand[] = [];
  private readonly running = new Map<string, ConnectBinding>();
  private readonly bindings = new KeyedBindings<ConnectSpec>(this.host, (option, spec) =>
    this.bind(option, spec),
  );
  private readonly states = signal<States>(
    { pending: [], failed: [], stale: [], waiting: [] },
    { equal: sameValue },
  );
  private isInGesture = false;

  constructor() {
    inject(AncestryChanges);
    this.host.watchAncestry(() => this.updateBindings());
    offerBoundValues(this.host.element, (option) => this.running.get(option)?.value);
  }

  /** Whether a write to this option's target, or to any, still waits for the device. Templates may read it. */
  pending(option?: string): boolean {
    return this.isIn('pending', option);
  }

  /** Whether the last write to this option, or to any, was refused or never answered. */
  failed(option?: string): boolean {
    return this.isIn('failed', option);
  }

  /** Whether this option, or any, shows the last reading from a link that is down. */
  stale(option?: string): boolean {
    return this.isIn('stale', option);
  }

  /** Whether the target of this option, or of any, has yet to report a value. */
  waiting(option?: string): boolean {
    return this.isIn('waiting', option);
  }

  ngOnChanges(): void {
    this.host.guard(() => this.hands.onElement());
    this.bindings.update(this.auxConnect());
  }

  ngOnDestroy(): void {
    // Here the template still listens, so a gesture that is cut short is heard to end.
    this.host.releaseButtons();
    this.host.guard(() => this.followed.forEach((hand) => hand.lift()));
  }

  private follow(hand: Hand, grip: Grip): void {
    const { host } = this;
    const delay = host.config.receiveDelay ?? DEFAULT_RECEIVE_DELAY;
    this.followed.unshift(hand);
    hand.changes.subscribe(() => {
      this.updateBindings();
      this.tellGesture(hand.active || this.followed.some((it) => it.active));
    });
    // Notches of the wheel and taps of a key are one gesture, which ends when they rest.
    const acted = (): unknown => hand.touching === true || hand.linger(delay);
    host.lifetime.add(followHand(grip, hand, acted));
  }

  private tellGesture(isOn: boolean): void {
    if (isOn === this.isInGesture) return;
    this.isInGesture = isOn;
    const gestures = isOn ? this.starts : this.ends;
    if (gestures.observed) this.host.rendering.zone.run(() => gestures.next());
  }

  private updateBindings(): void {
    this.running.forEach((binding) => binding.update());
  }

  private bind(option: string, spec: ConnectSpec): ConnectBinding {
    const { host, hands } = this;
    const owner = { host, hand: hands.holding(option), changed: (): void => this.showStates() };
    const binding = new ConnectBinding(owner, option, (named) => this.find(named, option));
    this.running.set(option, binding);
    binding.adopt(spec);
    return binding;
  }

  private find(named: string | object, option: string): Target {
    if (typeof named !== 'string') return this.targets.of(named, this.host.describe(option));
    const targetAt = this.injector.get(AUX_ADDRESSES, null);
    if (targetAt) return targetAt(named);
    throw new Error(
      `"${named}" is an address, which needs provideAuxBackends() from 'ngx-aux/backends' in the application's providers.`,
    );
  }

  private isIn(state: keyof States, option?: string): boolean {
    const options = this.states()[state];
    return option === undefined ? options.length > 0 : options.includes(option);
  }

  private showStates(): void {
    if (!this.host.rendering.isBrowser) return;
    const states: States = { pending: [], failed: [], stale: [], waiting: [] };
    for (const [option, { state }] of this.running) {
      for (const name of STATES) if (state[name]) states[name].push(option);
    }
    untracked(() => this.states.set(states));
    for (const state of STATES) {
      this.host.element.toggleAttribute(`data-aux-${state}`, states[state].length > 0);
    }
  }
}
