import { Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';
import { interval, map } from 'rxjs';

@Component({
  selector: 'app-state-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-state color="limegreen" [auxBind]="{ state: hasSignal }" />
    Signal
  `,
})
export default class StateSample {
  protected readonly hasSignal = interval(100).pipe(
    map((tick) => tick % 10 < 7),
  );
}
