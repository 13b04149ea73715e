import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-buttons-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-buttons [buttons]="sources" [auxConnect]="{ select: chosen }" />
    <p>{{ sources[chosen()] }}</p>
  `,
})
export default class ButtonsSample {
  protected readonly sources = ['Mic', 'Line', 'USB'];
  protected readonly chosen = signal(0);
}
