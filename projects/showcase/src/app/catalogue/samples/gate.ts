import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-gate-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-gate min="-60" max="0" [auxConnect]="{ threshold }" />
    <p>{{ threshold().toFixed() }} dB</p>
  `,
})
export default class GateSample {
  protected readonly threshold = signal(-36);
}
