import { Injector, inject, signal, untracked } from '@angular/core';
import { Subject } from 'rxjs';
import { offerBoundValues } from '../controls/bound-values';
import { AuxAuthor } from '../hold/author';
import { DEFAULT_RECEIVE_DELAY, Hand } from '../hold/hand';
import { Target } from '../hold/target';
import { sameValue } from '../values/same-value';
import { AddressedValue } from './addresses';
import { AncestryChanges } from './ancestry-changes';
import { BindingOwner } from './bound-target';
import { ConnectBinding, ConnectSpec, Join } from './connect-binding';
import { AuxControlGesture, AuxOptionGesture, AuxParameterRef } from './control-gesture';
import { DirectiveHost } from './directive-host';
import { Hands } from './hands';
import { JOURNAL } from './journal';
import { KeyedBindings } from './keyed-bindings';
import { Targets } from './targets';

const STATES = ['pending', 'failed', 'stale', 'waiting', 'overdue'] as const;

/** The options that are in each state, if there are any. */
type States = Partial<Record<(typeof STATES)[number], string[]>>;

/**
 * What the two-way bindings of one element share: its hands, its gestures and its marks. Make it in
 * an injection context.
 */
export class TwoWayElement {
  readonly starts = new Subject<AuxControlGesture>();
  readonly ends = new Subject<AuxControlGesture>();

  private readonly injector = inject(Injector);
  private readonly targets = inject(Targets);
  private readonly journal = inject(JOURNAL);
  private readonly hands: Hands;
  private readonly followed: Hand[] = [];
  private readonly running = new Map<string, ConnectBinding>();
  private readonly states = signal<States>({}, { equal: sameValue });
  private isInGesture = false;
  /** These two last for one gesture. */
  private author?: AuxAuthor;
  private held: (() => AuxOptionGesture)[] = [];

  constructor(private readonly host: DirectiveHost) {
    inject(AncestryChanges);
    const duration = (): number => host.config.receiveDelay ?? DEFAULT_RECEIVE_DELAY;
    this.hands = new Hands(host, { follows: 'step', duration }, (hand) => this.follow(hand));
    offerBoundValues(host.element, (option) => this.running.get(option)?.value);
  }

  /**
   * The bindings of one of the element's directives.
   * @param inUnits Turns a device's value into what the directive's gestures tell.
   */
  bindingsOf(
    host: DirectiveHost,
    join?: Join,
    inUnits: (value: unknown, target: Target) => unknown = (value) => value,
  ): KeyedBindings<ConnectSpec> {
    host.watchAncestry(() => this.updateBindings());
    return new KeyedBindings<ConnectSpec>(host, (option, spec) => {
      const owner: BindingOwner = {
        host,
        hand: this.hands.holding(option),
        changed: () => this.showStates(),
        author: () => this.authorNow(),
        began: (gesture, target) =>
          this.held.push(() => ({
            option,
            parameter: this.journal.parameterOf?.(target) ?? referenceTo(target),
            before: inUnits(gesture.before, target),
            after: inUnits(gesture.after, target),
          })),
      };
      const find = (named: string | object): Target =>
        this.targets.find(named, host.describe(option), this.injector);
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

  private follow(hand: Hand): void {
    this.followed.unshift(hand);
    hand.changes.subscribe(() => {
      this.updateBindings();
      this.tellGesture(hand.active || this.followed.some((it) => it.active));
    });
  }

  private tellGesture(isOn: boolean): void {
    if (isOn === this.isInGesture) return;
    this.isInGesture = isOn;
    const gestures = isOn ? this.starts : this.ends;
    const { held } = this;
    const author = this.authorNow();
    if (!isOn) [this.author, this.held] = [undefined, []];
    if (!gestures.observed) return;
    const options = held.map((tell) => tell());
    const main = options.find(({ before, after }) => !sameValue(before, after)) ?? options[0];
    const phase = isOn ? 'start' : 'end';
    this.host.rendering.zone.run(() =>
      gestures.next(Object.assign({ phase, author, options } as const, main)),
    );
  }

  private authorNow(): AuxAuthor {
    return (this.author ??= { kind: 'hand', element: this.host.element });
  }

  private updateBindings(): void {
    this.running.forEach((binding) => binding.update());
  }

  isIn(state: keyof States, option?: string): boolean {
    const options = this.states()[state];
    return !!options && (option === undefined || options.includes(option));
  }

  private showStates(): void {
    if (!this.host.rendering.isBrowser) return;
    const states: States = {};
    for (const [option, { state }] of this.running) {
      for (const name of STATES) if (state[name]) (states[name] ??= []).push(option);
    }
    untracked(() => this.states.set(states));
    const { element } = this.host;
    for (const name of STATES.slice(0, 4))
      element.toggleAttribute(`data-aux-${name}`, !!states[name]);
    if (states.pending) element.setAttribute('data-aux-pending', states.overdue ? 'overdue' : '');
  }
}

/** `AuxParameters.get` looks for the target on it. */
function referenceTo(target: Target): AuxParameterRef & AddressedValue {
  return { address: target.ledger.keeper.addressText, target };
}
