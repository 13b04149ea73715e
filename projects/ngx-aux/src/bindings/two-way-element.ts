import { Injector, inject, signal, untracked } from '@angular/core';
import { Subject } from 'rxjs';
import { offerBoundValues } from '../controls/bound-values';
import { Grip } from '../controls/control';
import { followHand } from '../controls/follow-hand';
import { DEFAULT_RECEIVE_DELAY, Hand } from '../hold/hand';
import { Target } from '../hold/target';
import { sameValue } from '../values/same-value';
import { AUX_ADDRESSES } from './addresses';
import { AncestryChanges } from './ancestry-changes';
import { ConnectBinding, ConnectSpec, Join } from './connect-binding';
import { DirectiveHost } from './directive-host';
import { Hands } from './hands';
import { KeyedBindings } from './keyed-bindings';
import { Targets } from './targets';

const STATES = ['pending', 'failed', 'stale', 'waiting'] as const;

/** The options that are in each state. */
type States = Record<(typeof STATES)[number], string[]>;

/**
 * What the two-way bindings of one element share: its hands, its gestures and its marks. Make it in
 * an injection context.
 */
export class TwoWayElement {
  readonly starts = new Subject<void>();
  readonly ends = new Subject<void>();

  private readonly injector = inject(Injector);
  private readonly targets = inject(Targets);
  private readonly hands: Hands;
  private readonly followed: Hand[] = [];
  private readonly running = new Map<string, ConnectBinding>();
  private readonly states = signal<States>(
    { pending: [], failed: [], stale: [], waiting: [] },
    { equal: sameValue },
  );
  private isInGesture = false;

  constructor(private readonly host: DirectiveHost) {
    inject(AncestryChanges);
    this.hands = new Hands(host, (hand, grip) => this.follow(hand, grip));
    offerBoundValues(host.element, (option) => this.running.get(option)?.value);
  }

  /** The bindings of one of the element's directives. */
  bindingsOf(host: DirectiveHost, join?: Join): KeyedBindings<ConnectSpec> {
    host.watchAncestry(() => this.updateBindings());
    return new KeyedBindings<ConnectSpec>(host, (option, spec) => {
      const hand = this.hands.holding(option);
      const owner = { host, hand, changed: (): void => this.showStates() };
      const find = (named: string | object): Target => this.find(named, host.describe(option));
      const binding = new ConnectBinding(owner, option, find, join);
      this.running.set(option, binding);
      binding.adopt(spec);
      return binding;
    });
  }

  /** Call before the first binding, so that no press is missed. */
  followHand(): void {
    this.host.guard(() => this.hands.onElement());
  }

  /** Call while the template still listens, so that a gesture that is cut short is heard to end. */
  liftHands(): void {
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

  private find(named: string | object, label: string): Target {
    if (typeof named !== 'string') return this.targets.of(named, label);
    const targetAt = this.injector.get(AUX_ADDRESSES, null);
    if (targetAt) return targetAt(named);
    throw new Error(
      `"${named}" is an address, which needs provideAuxBackends() from 'ngx-aux/backends' in the application's providers.`,
    );
  }

  isIn(state: keyof States, option?: string): boolean {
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
