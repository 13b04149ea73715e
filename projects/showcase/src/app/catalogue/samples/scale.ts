import { Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';
import { interval, map } from 'rxjs';

@Component({
  selector: 'app-scale-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-scale
      layout="top"
      min="-60"
      max="12"
      base="0"
      [levels]="[3, 12]"
      labels="sprintf:%d"
      [auxBind]="{ pointer: level }"
    />
  `,
})
export default class ScaleSample {
  protected readonly level = interval(100).pipe(
    map((tick) => -20 + 24 * Math.sin(tick / 8)),
  );
}
