import { Directive, OnChanges, input } from '@angular/core';
import { map } from 'rxjs';
import { AuxBindings } from '../bindings/keyed-bindings';
import { AuxSink, sinkBindings } from '../bindings/sinks';

/** Reports the changes that the user tries to make to options, and prevents them. */
@Directive({ selector: '[auxIntercept]' })
export class AuxInterceptDirective implements OnChanges {
  /** A sink for each option. */
  readonly auxIntercept = input.required<AuxBindings<AuxSink>>();

  private readonly bindings = sinkBindings('auxIntercept', (control, option) =>
    control
      .option(option)
      .attempts()
      .pipe(map((value) => ({ value, byUser: true }))),
  );

  ngOnChanges(): void {
    this.bindings.update(this.auxIntercept());
  }
}
