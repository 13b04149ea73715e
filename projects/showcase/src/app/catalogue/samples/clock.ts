import { Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';
import { interval, map } from 'rxjs';

@Component({
  selector: 'app-clock-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-clock timeout="0" [auxBind]="{ time: now }" />
  `,
})
export default class ClockSample {
  protected readonly now = interval(500).pipe(map(() => new Date()));
}
