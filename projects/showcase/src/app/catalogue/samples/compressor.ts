import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-compressor-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-compressor
      min="-60"
      max="0"
      [range_z]="{ min: 1, max: 20 }"
      [auxConnect]="{ threshold, ratio }"
    />
    <p>{{ ratio().toFixed(1) }} : 1 above {{ threshold().toFixed() }} dB</p>
  `,
})
export default class CompressorSample {
  protected readonly threshold = signal(-30);
  protected readonly ratio = signal(4);
}
