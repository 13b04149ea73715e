import { Directive, OnChanges, input } from '@angular/core';
import { map } from 'rxjs';
import { AuxBindings } from '../bindings/keyed-bindings';
import { AuxSink, sinkBindings } from '../bindings/sinks';

/** Reports widget events. A function gets the arguments, and other sinks their array. */
@Directive({ selector: '[auxSubscribe]' })
export class AuxSubscribeDirective implements OnChanges {
  /** A sink for each event. */
  readonly auxSubscribe = input.required<AuxBindings<AuxSink>>();

  private readonly bindings = sinkBindings('auxSubscribe', (control, event) =>
    control.events(event).pipe(map((args) => ({ value: args, args, byUser: true }))),
  );

  ngOnChanges(): void {
    this.bindings.update(this.auxSubscribe());
  }
}
