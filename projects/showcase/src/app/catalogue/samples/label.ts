import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-label-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-label [auxBind]="{ label: name }" />
  `,
})
export default class LabelSample {
  protected readonly name = signal('Lead vocals');
}
