import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-pager-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-pager [auxConnect]="{ show: shown }">
      <aux-pages>
        <aux-page label="Input">
          <aux-valueknob label="Drive" max="10" snap="1" value="4" />
        </aux-page>
        <aux-page label="Output"><aux-toggle label="Mute" /></aux-page>
      </aux-pages>
    </aux-pager>
  `,
})
export default class PagerSample {
  protected readonly shown = signal(0);
}
