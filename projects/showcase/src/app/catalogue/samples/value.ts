import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-value-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-value
      [auxAssign]="{ aria_label: 'Tempo' }"
      [auxConnect]="{ value: tempo }"
    />
    <p>{{ tempo() }} beats a minute</p>
  `,
})
export default class ValueSample {
  protected readonly tempo = signal(120);
}
