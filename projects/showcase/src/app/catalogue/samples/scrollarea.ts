import { Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-scrollarea-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-scrollarea>
      @for (send of sends; track send) {
        <aux-valueknob [label]="'Send ' + send" max="10" snap="1" />
      }
    </aux-scrollarea>
  `,
})
export default class ScrollareaSample {
  protected readonly sends = [1, 2, 3, 4, 5, 6, 7, 8];
}
