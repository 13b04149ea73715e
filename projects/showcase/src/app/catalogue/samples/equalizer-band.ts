import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-equalizer-band-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-equalizer [range_y]="{ min: -18, max: 18 }">
      <aux-equalizer-band
        type="parametric"
        label="Mid"
        [auxConnect]="{ freq, gain, q }"
      />
    </aux-equalizer>
    <p>{{ gain().toFixed(1) }} dB at {{ freq().toFixed() }} Hz</p>
  `,
})
export default class EqualizerBandSample {
  protected readonly freq = signal(800);
  protected readonly gain = signal(9);
  protected readonly q = signal(1);
}
