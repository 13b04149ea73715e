import { Directive, OnChanges, input } from '@angular/core';
import { map } from 'rxjs';
import { AuxBindings } from '../bindings/keyed-bindings';
import { AuxSink, sinkBindings } from '../bindings/sinks';

/** Reports the changes that the user makes to options. */
@Directive({ selector: '[auxObserve]' })
export class AuxObserveDirective implements OnChanges {
  /** A sink for each option. */
  readonly auxObserve = input.required<AuxBindings<AuxSink>>();

  private readonly bindings = sinkBindings('auxObserve', (control, option) =>
    control
      .option(option)
      .userChanges()
      .pipe(map((value) => ({ value, byUser: true }))),
  );

  ngOnChanges(): void {
    this.bindings.update(this.auxObserve());
  }
}
