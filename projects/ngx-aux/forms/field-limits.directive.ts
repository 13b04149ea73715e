import { Directive, OnChanges, SimpleChanges, input } from '@angular/core';
import { ɵTagHost as TagHost } from 'ngx-aux';

const LIMITS = ['min', 'max'] as const;

/** Gives a widget the `min` and `max` of its Signal Forms field, as a native range would get them. */
@Directive({
  selector:
    'aux-fader[formField], aux-knob[formField], aux-slider[formField], aux-valuebutton[formField], aux-valueknob[formField]',
})
export class AuxFieldLimitsDirective implements OnChanges {
  /** Set by `formField`. */
  readonly min = input<number | string>();
  /** Set by `formField`. */
  readonly max = input<number | string>();

  private readonly host = new TagHost('formField', LIMITS);
  /** For each option, the way back to what the widget had before the field gave it a limit. */
  private readonly restorers = new Map<string, () => void>();

  ngOnChanges(changes: SimpleChanges): void {
    for (const name of LIMITS) if (name in changes) this.limit(name, this[name]());
  }

  private limit(name: string, limit: number | string | undefined): void {
    const { restorers } = this;
    if (limit === undefined && !restorers.has(name)) return;
    this.host.withOption(name, (option) => {
      if (limit === undefined) return restorers.get(name)?.();
      if (!restorers.has(name)) restorers.set(name, option.snapshot());
      option.set(Number(limit), true);
    });
  }
}
