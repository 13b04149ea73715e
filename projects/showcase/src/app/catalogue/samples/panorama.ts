import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-panorama-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-panorama mode="surround" [auxConnect]="{ x, y }" />
    <p>{{ x().toFixed() }}, {{ y().toFixed() }}</p>
  `,
})
export default class PanoramaSample {
  protected readonly x = signal(20);
  protected readonly y = signal(10);
}
