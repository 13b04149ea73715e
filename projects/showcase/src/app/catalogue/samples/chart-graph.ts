import { Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';
import { interval, map } from 'rxjs';

@Component({
  selector: 'app-chart-graph-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-chart [range_x]="{ min: 0, max: 100 }" [range_y]="{ min: -1, max: 1 }">
      <aux-chart-graph [auxBind]="{ dots: wave }" />
    </aux-chart>
  `,
})
export default class ChartGraphSample {
  protected readonly wave = interval(100).pipe(
    map((tick) =>
      Array.from({ length: 101 }, (_, x) => ({
        x,
        y: 0.8 * Math.sin((x + tick) / 8),
      })),
    ),
  );
}
