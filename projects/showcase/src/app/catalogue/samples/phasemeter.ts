import { Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';
import { interval, map } from 'rxjs';

@Component({
  selector: 'app-phasemeter-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-phasemeter [auxBind]="{ value: correlation }" />
  `,
})
export default class PhasemeterSample {
  protected readonly correlation = interval(100).pipe(
    map((tick) => 0.3 + 0.7 * Math.sin(tick / 12)),
  );
}
