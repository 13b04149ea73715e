import { Directive, OnChanges, input } from '@angular/core';
import { Subscription } from 'rxjs';
import { followHand } from '../bindings/follow-hand';
import { Hand } from '../hold/hand';
import { Hold } from '../hold/hold';
import { checkDuration } from '../values/checks';
import { DEFAULT_RECEIVE_DELAY } from './config';
import { DirectiveHost } from './directive-host';
import { AuxBindings, KeyedBindings } from './keyed-bindings';
import { AuxSource, followSource } from './sources';

/** Sets options from their sources, but not under the user's hand or just after it. */
@Directive({ selector: '[auxBind]' })
export class AuxBindDirective implements OnChanges {
  /** A source for each option. */
  readonly auxBind = input.required<AuxBindings<AuxSource>>();
  /** How long values are held after a user's action, in ms, in place of `provideAux`'s default. */
  readonly auxBindDelay = input<number | `${number}` | null>();

  private readonly host = new DirectiveHost('auxBind');
  private readonly bindings = new KeyedBindings<AuxSource>(this.host, (option, source) =>
    this.bind(option, source),
  );
  // One for all keys, so that a source which is replaced in mid-drag is held too.
  private readonly hand = new Hand();
  private following?: Subscription;
  private delay = DEFAULT_RECEIVE_DELAY;

  ngOnChanges(): void {
    this.host.guard(() => {
      this.follow();
      const delay = Number(
        this.auxBindDelay() ?? this.host.config.receiveDelay ?? DEFAULT_RECEIVE_DELAY,
      );
      checkDuration('auxBindDelay', delay);
      this.delay = delay;
    });
    this.bindings.update(this.auxBind());
  }

  private follow(): void {
    if (this.following) return;
    this.following = followHand(this.host.control, this.hand, () => this.hand.linger(this.delay));
    this.host.lifetime.add(this.following);
  }

  private bind(option: string, source: AuxSource): Subscription {
    const { set } = this.host.control.option(option);
    const hold = new Hold(this.hand, (value) => this.host.guard(() => set(value), option));
    const subscription = followSource(this.host, option, source, (value) => hold.receive(value));
    // Not added to the source's subscription, which would drop a held value on completion.
    const binding = new Subscription(() => hold.cancel());
    binding.add(subscription);
    return binding;
  }
}
