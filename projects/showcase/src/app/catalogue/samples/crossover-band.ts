import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-crossover-band-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-crossover>
      <aux-crossover-band label="Split" [auxConnect]="{ freq }" />
    </aux-crossover>
    <p>{{ freq().toFixed() }} Hz</p>
  `,
})
export default class CrossoverBandSample {
  protected readonly freq = signal(500);
}
