import { Directive, OnChanges, input } from '@angular/core';
import { DirectiveHost } from '../bindings/directive-host';
import { heldBindings } from '../bindings/held-bindings';
import { AuxBindings } from '../bindings/keyed-bindings';
import { AuxSource } from '../bindings/sources';
import { Hand } from '../hold/hand';

/** Sets options from their sources at once, even under the user's hand. */
@Directive({ selector: '[auxAssign]' })
export class AuxAssignDirective implements OnChanges {
  /** A source for each option. */
  readonly auxAssign = input.required<AuxBindings<AuxSource>>();

  // A hand that follows nothing is never on.
  private readonly bindings = heldBindings(new DirectiveHost('auxAssign'), () => new Hand());

  ngOnChanges(): void {
    this.bindings.update(this.auxAssign());
  }
}
