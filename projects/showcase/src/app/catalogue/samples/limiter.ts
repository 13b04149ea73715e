import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-limiter-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-limiter min="-60" max="0" [auxConnect]="{ threshold }" />
    <p>{{ threshold().toFixed() }} dB</p>
  `,
})
export default class LimiterSample {
  protected readonly threshold = signal(-18);
}
