import { CUSTOM_ELEMENTS_SCHEMA, Component, signal } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';

@Component({
  selector: 'app-observe-example',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <aux-valueknob
      #knob
      label="Drive"
      max="10"
      snap="1"
      [auxObserve]="{ value: chosen }"
    />
    <button (click)="knob.auxWidget.set('value', 5)">Set 5 from code</button>
    <p>The user chose {{ chosen() ?? 'nothing yet' }}.</p>
  `,
})
export default class ObserveExample {
  protected readonly chosen = signal<number | null>(null);
}
