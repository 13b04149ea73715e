import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { AuxElementsModule, AuxSources, AuxValueknobOptions } from 'ngx-aux/elements';

/** A relative address, and the options of its knob. */
export type Knob = [address: string, options: AuxSources<AuxValueknobOptions>];

@Component({
  selector: 'app-knobs',
  imports: [AuxElementsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (knob of knobs(); track knob) {
      <aux-valueknob
        knob.preset="tiny"
        value.size="6"
        [auxAssign]="knob[1]"
        [auxConnect]="{ value: knob[0] }"
      />
    }
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: repeat(3, 1fr);
      place-items: center;
      gap: 6px 2px;
    }
  `,
})
export class Knobs {
  readonly knobs = input.required<Knob[]>();
}
