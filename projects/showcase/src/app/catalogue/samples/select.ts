import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-select-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-select
      [entries]="shapes"
      [auxAssign]="{ aria_label: 'Shape' }"
      [auxConnect]="{ selected: chosen }"
    />
    <p>{{ shapes[chosen()] }}</p>
  `,
})
export default class SelectSample {
  protected readonly shapes = ['Sine', 'Square', 'Sawtooth'];
  protected readonly chosen = signal(0);
}
