import { Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';
import { interval, map } from 'rxjs';

@Component({
  selector: 'app-progressbar-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-progressbar label="Export" [auxBind]="{ value: progress }" />
  `,
})
export default class ProgressbarSample {
  protected readonly progress = interval(100).pipe(
    map((tick) => (tick + 30) % 101),
  );
}
