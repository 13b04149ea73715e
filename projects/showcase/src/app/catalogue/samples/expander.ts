import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-expander-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-expander
      min="-60"
      max="0"
      range="-30"
      [range_z]="{ min: 1, max: 20 }"
      [auxConnect]="{ threshold, ratio }"
    />
    <p>{{ threshold().toFixed() }} dB</p>
  `,
})
export default class ExpanderSample {
  protected readonly threshold = signal(-24);
  protected readonly ratio = signal(3);
}
