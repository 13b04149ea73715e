import { Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-crossover-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-crossover>
      <aux-crossover-band label="Low" freq="200" />
      <aux-crossover-band label="High" freq="3000" />
    </aux-crossover>
  `,
})
export default class CrossoverSample {}
