import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-chart-handle-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-chart [range_x]="{ min: 0, max: 100 }" [range_y]="{ min: -1, max: 1 }">
      <aux-chart-handle
        label="Point"
        min_size="32"
        max_size="32"
        [auxConnect]="{ x, y }"
      />
    </aux-chart>
    <p>{{ x().toFixed() }}, {{ y().toFixed(2) }}</p>
  `,
})
export default class ChartHandleSample {
  protected readonly x = signal(40);
  protected readonly y = signal(0.2);
}
