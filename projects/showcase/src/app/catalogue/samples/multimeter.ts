import { Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';
import { interval, map } from 'rxjs';

@Component({
  selector: 'app-multimeter-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-multimeter
      count="2"
      min="-60"
      max="6"
      [labels]="['L', 'R']"
      scale.labels="sprintf:%d"
      [auxBind]="{ value: levels }"
    />
  `,
})
export default class MultimeterSample {
  protected readonly levels = interval(100).pipe(
    map((tick) => [8, 11].map((rate) => -20 + 24 * Math.sin(tick / rate))),
  );
}
