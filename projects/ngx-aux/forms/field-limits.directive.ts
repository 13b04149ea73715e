import { Directive, OnChanges, SimpleChanges, input } from '@angular/core';
import {
  ɵCLAIMED_OPTIONS as CLAIMED_OPTIONS,
  ɵDirectiveHost as DirectiveHost,
  ɵwidgetOf as widgetOf,
} from 'ngx-aux';

/** Gives a widget the `min` and `max` of its Signal Forms field, as a native range would get them. */
@Directive({
  selector:
    'aux-fader[formField], aux-knob[formField], aux-slider[formField], aux-valuebutton[formField], aux-valueknob[formField]',
  providers: [{ provide: CLAIMED_OPTIONS, useValue: ['min', 'max'] }],
})
export class AuxFieldLimitsDirective implements OnChanges {
  /** Set by `formField`. */
  readonly min = input<number | string>();
  /** Set by `formField`. */
  readonly max = input<number | string>();

  private readonly host = new DirectiveHost('formField');
  /** What the widget had before the field gave it a limit. */
  private readonly own = new Map<string, unknown>();

  ngOnChanges(changes: SimpleChanges): void {
    for (const name of ['min', 'max'] as const) {
      if (name in changes) this.host.guard(() => this.limit(name, this[name]()), name);
    }
  }

  private limit(name: string, limit: number | string | undefined): void {
    const { own, host } = this;
    if (limit === undefined && !own.has(name)) return;
    const { set } = host.control.option(name);
    if (!own.has(name)) own.set(name, widgetOf(host.element)?.get(name));
    set(limit === undefined ? own.get(name) : Number(limit), true);
  }
}
