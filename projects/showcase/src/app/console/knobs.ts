import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

/** A relative address, and its knob's label. */
export type Knob = [address: string, label: string];

@Component({
  selector: 'app-knobs',
  imports: [AuxElementsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (knob of knobs(); track knob) {
      <aux-valueknob knob.preset="tiny" [label]="knob[1]" [auxParameter]="knob[0]" />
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
