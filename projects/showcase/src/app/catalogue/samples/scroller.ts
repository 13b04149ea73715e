import { Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-scroller-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-scroller>
      <div>
        @for (send of sends; track send) {
          <aux-valueknob [label]="'Send ' + send" max="10" snap="1" />
        }
      </div>
    </aux-scroller>
  `,
})
export default class ScrollerSample {
  protected readonly sends = [1, 2, 3, 4, 5, 6, 7, 8];
}
