import { Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';
import { interval, map } from 'rxjs';

@Component({
  selector: 'app-meter-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-meter
      label="Load"
      layout="top"
      max="100"
      [levels]="[5, 25]"
      scale.labels="sprintf:%d"
      [auxBind]="{ value: load }"
    />
  `,
})
export default class MeterSample {
  protected readonly load = interval(100).pipe(
    map((tick) => 55 + 40 * Math.sin(tick / 12)),
  );
}
