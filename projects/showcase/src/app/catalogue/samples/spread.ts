import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-spread-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-spread
      aria-label="Notes"
      max="127"
      snap="1"
      [levels]="[16, 32]"
      scale.labels="sprintf:%d"
      [auxConnect]="{ lower: lowest, upper: highest }"
    />
    <p>Notes {{ lowest() }} to {{ highest() }}</p>
  `,
})
export default class SpreadSample {
  protected readonly lowest = signal(36);
  protected readonly highest = signal(84);
}
