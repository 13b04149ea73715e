import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-icon-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-icon style="font-size: 40px" [auxBind]="{ icon }" />
  `,
})
export default class IconSample {
  protected readonly icon = signal('headphones');
}
