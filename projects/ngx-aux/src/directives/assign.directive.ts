import { Directive, OnChanges, input } from '@angular/core';
import { Hand } from '../hold/hand';
import { DirectiveHost } from './directive-host';
import { heldBindings } from './held-bindings';
import { AuxBindings } from './keyed-bindings';
import { AuxSource } from './sources';

/** Sets options from their sources at once, even under the user's hand. */
@Directive({ selector: '[auxAssign]' })
export class AuxAssignDirective implements OnChanges {
  /** A source for each option. */
  readonly auxAssign = input.required<AuxBindings<AuxSource>>();

  // A hand that follows nothing is never on.
  private readonly bindings = heldBindings(new DirectiveHost('auxAssign'), new Hand());

  ngOnChanges(): void {
    this.bindings.update(this.auxAssign());
  }
}
