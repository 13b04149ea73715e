import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-dynamics-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-dynamics
      type="compressor"
      min="-60"
      max="0"
      [range_z]="{ min: 1, max: 20 }"
      [auxConnect]="{ threshold, ratio }"
    />
    <p>{{ threshold().toFixed() }} dB</p>
  `,
})
export default class DynamicsSample {
  protected readonly threshold = signal(-24);
  protected readonly ratio = signal(3);
}
