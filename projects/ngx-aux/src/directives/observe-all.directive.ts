import { Directive, OnChanges, input } from '@angular/core';
import { AuxBindings } from '../bindings/keyed-bindings';
import { AuxSink, sinkBindings } from '../bindings/sinks';

/** Reports the current value of options, then every change, whoever made it. */
@Directive({ selector: '[auxObserveAll]' })
export class AuxObserveAllDirective implements OnChanges {
  /** A sink for each option. */
  readonly auxObserveAll = input.required<AuxBindings<AuxSink>>();

  private readonly bindings = sinkBindings('auxObserveAll', (control, option) =>
    control.option(option).changes(),
  );

  ngOnChanges(): void {
    this.bindings.update(this.auxObserveAll());
  }
}
