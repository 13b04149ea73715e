import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-chart-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-chart
      [range_x]="{ min: 0, max: 100 }"
      [range_y]="{ min: -1, max: 1 }"
      [grid_x]="[{ pos: 50, label: '50' }]"
      [grid_y]="[{ pos: 0, label: '0' }]"
      [auxBind]="{ label }"
    >
      <aux-chart-graph [dots]="dots" />
    </aux-chart>
  `,
})
export default class ChartSample {
  protected readonly label = signal('Envelope');
  protected readonly dots = [
    { x: 0, y: -1 },
    { x: 20, y: 0.7 },
    { x: 70, y: 0.2 },
    { x: 100, y: -1 },
  ];
}
