import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-knob-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-knob
      min="-1"
      max="1"
      base="0"
      snap="0.05"
      [auxAssign]="{ aria_label: 'Pan' }"
      [auxConnect]="{ value: pan }"
    />
    <p>{{ pan().toFixed(2) }}</p>
  `,
})
export default class KnobSample {
  protected readonly pan = signal(0.4);
}
