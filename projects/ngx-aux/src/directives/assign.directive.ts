import { Directive, OnChanges, input } from '@angular/core';
import { DirectiveHost } from './directive-host';
import { AuxBindings, KeyedBindings } from './keyed-bindings';
import { AuxSource, followSource } from './sources';

/** Sets options from their sources at once, even under the user's hand. */
@Directive({ selector: '[auxAssign]' })
export class AuxAssignDirective implements OnChanges {
  /** A source for each option. */
  readonly auxAssign = input.required<AuxBindings<AuxSource>>();

  private readonly host = new DirectiveHost('auxAssign');
  private readonly bindings = new KeyedBindings<AuxSource>(this.host, (option, source) =>
    followSource(this.host, option, source, this.host.control.option(option).set),
  );

  ngOnChanges(): void {
    this.bindings.update(this.auxAssign());
  }
}
