import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-reverb-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-reverb
      timeframe="4000"
      delay="200"
      [auxConnect]="{ predelay, rlevel, rtime }"
    />
    <p>{{ rtime().toFixed() }} ms</p>
  `,
})
export default class ReverbSample {
  protected readonly predelay = signal(600);
  protected readonly rlevel = signal(-30);
  protected readonly rtime = signal(2400);
}
