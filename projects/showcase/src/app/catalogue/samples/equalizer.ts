import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-equalizer-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-equalizer [range_y]="{ min: -18, max: 18 }" [auxBind]="{ bands }" />
  `,
})
export default class EqualizerSample {
  protected readonly bands = signal([
    { type: 'low-shelf', label: 'Low', freq: 120, gain: 6, q: 1 },
    { type: 'parametric', label: 'Mid', freq: 2000, gain: -8, q: 2 },
  ]);
}
