import { Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';
import { interval, map } from 'rxjs';

@Component({
  selector: 'app-gauge-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-gauge max="100" show_value="true" [auxBind]="{ value: load }" />
  `,
})
export default class GaugeSample {
  protected readonly load = interval(100).pipe(
    map((tick) => 55 + 40 * Math.sin(tick / 12)),
  );
}
