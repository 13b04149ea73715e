import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-valueknob-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-valueknob
      label="Gain"
      min="-60"
      max="12"
      snap="0.5"
      [auxConnect]="{ value: gain }"
    />
  `,
})
export default class ValueknobSample {
  protected readonly gain = signal(-12);
}
