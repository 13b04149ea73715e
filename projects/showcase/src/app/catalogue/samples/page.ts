import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-page-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-pager show="0">
      <aux-pages>
        <aux-page [auxBind]="{ label: name }">
          <aux-valueknob label="Drive" max="10" snap="1" value="4" />
        </aux-page>
        <aux-page label="Output"><aux-toggle label="Mute" /></aux-page>
      </aux-pages>
    </aux-pager>
  `,
})
export default class PageSample {
  protected readonly name = signal('Input');
}
