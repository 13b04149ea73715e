import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-valuebutton-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-valuebutton
      label="Send"
      min="-60"
      max="12"
      snap="0.5"
      scale.show_labels="false"
      [auxConnect]="{ value: gain }"
    />
  `,
})
export default class ValuebuttonSample {
  protected readonly gain = signal(-12);
}
