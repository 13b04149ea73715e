import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-observe-example',
  imports: [AuxElementsModule],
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
