import { Directive, OnChanges, input } from '@angular/core';
import { Subscription } from 'rxjs';
import { DirectiveHost } from '../bindings/directive-host';
import { heldBindings } from '../bindings/held-bindings';
import { AuxBindings } from '../bindings/keyed-bindings';
import { AuxSource } from '../bindings/sources';
import { followHand } from '../controls/follow-hand';
import { checkDuration } from '../errors/checks';
import { DEFAULT_RECEIVE_DELAY, Hand } from '../hold/hand';

/** Sets options from their sources, but not under the user's hand or just after it. */
@Directive({ selector: '[auxBind]' })
export class AuxBindDirective implements OnChanges {
  /** A source for each option. */
  readonly auxBind = input.required<AuxBindings<AuxSource>>();
  /** How long values are held after a user's action, in ms, in place of `provideAux`'s default. */
  readonly auxBindDelay = input<number | `${number}` | null>();

  private readonly host = new DirectiveHost('auxBind');
  // One for all keys, so that a source which is replaced in mid-drag is held too.
  private readonly hand = new Hand();
  private readonly bindings = heldBindings(this.host, this.hand);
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
}
