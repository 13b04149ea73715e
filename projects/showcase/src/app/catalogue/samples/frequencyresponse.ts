import { Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-frequencyresponse-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-frequencyresponse>
      <aux-chart-graph [dots]="response" />
    </aux-frequencyresponse>
  `,
})
export default class FrequencyresponseSample {
  protected readonly response = [
    { x: 20, y: -24 },
    { x: 100, y: 0 },
    { x: 6000, y: 4 },
    { x: 20000, y: -12 },
  ];
}
