import { Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-scrollhide-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-scroller>
      <aux-scrollhide />
      <p style="height: 400px">This text scrolls.</p>
    </aux-scroller>
  `,
})
export default class ScrollhideSample {}
