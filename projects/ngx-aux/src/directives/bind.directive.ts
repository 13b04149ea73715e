import { Directive, OnChanges, input } from '@angular/core';
import { DirectiveHost } from '../bindings/directive-host';
import { Hands } from '../bindings/hands';
import { heldBindings } from '../bindings/held-bindings';
import { AuxBindings } from '../bindings/keyed-bindings';
import { AuxSource } from '../bindings/sources';
import { checkDuration } from '../errors/checks';
import { DEFAULT_RECEIVE_DELAY } from '../hold/hand';

declare const ngDevMode: unknown;

/** Sets options from their sources, but not under the user's hand, nor to the late echoes of its moves. */
@Directive({ selector: '[auxBind]' })
export class AuxBindDirective implements OnChanges {
  /** A source for each option. */
  readonly auxBind = input.required<AuxBindings<AuxSource>>();
  /** How long values are held after a user's action, in ms, in place of `provideAux`'s default. */
  readonly auxBindDelay = input<number | `${number}` | null>();

  private readonly host = new DirectiveHost('auxBind');
  private readonly hands = new Hands(this.host, { follows: 'change', duration: () => this.delay });
  private readonly bindings = heldBindings(
    this.host,
    (option) => this.hands.holding(option),
    () => this.delay,
  );
  private delay = DEFAULT_RECEIVE_DELAY;

  ngOnChanges(): void {
    this.host.guard(() => {
      this.hands.onElement();
      const delay = Number(
        this.auxBindDelay() ?? this.host.config.receiveDelay ?? DEFAULT_RECEIVE_DELAY,
      );
      if (typeof ngDevMode === 'undefined' || ngDevMode) checkDuration('auxBindDelay', delay);
      this.delay = delay;
    });
    this.bindings.update(this.auxBind());
  }
}
