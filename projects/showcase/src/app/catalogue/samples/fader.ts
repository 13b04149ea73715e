import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-fader-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-fader
      label="Gain"
      min="-60"
      max="12"
      snap="0.5"
      scale.labels="sprintf:%d"
      [auxConnect]="{ value: gain }"
    />
    <p>{{ gain() }} dB</p>
  `,
})
export default class FaderSample {
  protected readonly gain = signal(-12);
}
