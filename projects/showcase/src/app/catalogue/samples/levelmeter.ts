import { Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';
import { interval, map } from 'rxjs';

@Component({
  selector: 'app-levelmeter-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-levelmeter
      label="Level"
      min="-60"
      max="6"
      show_hold="true"
      auto_hold="1000"
      scale.labels="sprintf:%d"
      [auxBind]="{ value: level }"
    />
  `,
})
export default class LevelmeterSample {
  protected readonly level = interval(100).pipe(
    map((tick) => -20 + 24 * Math.sin(tick / 8)),
  );
}
