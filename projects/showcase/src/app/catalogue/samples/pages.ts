import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-pages-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-pages [auxBind]="{ show: shown }">
      <aux-page>
        <aux-valueknob label="Drive" max="10" snap="1" value="4" />
      </aux-page>
      <aux-page><aux-toggle label="Mute" /></aux-page>
    </aux-pages>
    <button (click)="shown.set(1 - shown())">Turn the page</button>
  `,
})
export default class PagesSample {
  protected readonly shown = signal(0);
}
