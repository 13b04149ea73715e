import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-bitstring-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-bitstring length="6" [auxConnect]="{ bitstring: groups }" />
    <p>{{ groups() }}</p>
  `,
})
export default class BitstringSample {
  protected readonly groups = signal(5);
}
