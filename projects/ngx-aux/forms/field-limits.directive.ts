import { Directive, OnChanges, SimpleChanges, input } from '@angular/core';
import {
  ɵCLAIMED_OPTIONS as CLAIMED_OPTIONS,
  ɵControlOption as ControlOption,
  ɵDirectiveHost as DirectiveHost,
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
  /** Each option, and the way back to what the widget had before the field gave it a limit. */
  private readonly limits = new Map<string, { option: ControlOption; restore(): void }>();

  ngOnChanges(changes: SimpleChanges): void {
    for (const name of ['min', 'max'] as const) {
      if (name in changes) this.host.guard(() => this.limit(name, this[name]()), name);
    }
  }

  private limit(name: string, limit: number | string | undefined): void {
    let known = this.limits.get(name);
    if (limit === undefined) return known?.restore();
    if (!known) {
      const option = this.host.control.option(name);
      this.limits.set(name, (known = { option, restore: option.snapshot() }));
    }
    known.option.set(Number(limit), true);
  }
}
