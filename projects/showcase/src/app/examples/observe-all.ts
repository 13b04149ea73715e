import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-observe-all-example',
  imports: [AuxElementsModule],
  template: `
    <aux-valueknob
      #knob
      label="Drive"
      max="10"
      snap="1"
      value="2"
      [auxObserveAll]="{ value: shown }"
    />
    <button (click)="knob.auxWidget.set('value', 5)">Set 5 from code</button>
    <p>The knob shows {{ shown() }}.</p>
  `,
})
export default class ObserveAllExample {
  protected readonly shown = signal(0);
}
