import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-marquee-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-marquee [auxBind]="{ label: title }" />
  `,
})
export default class MarqueeSample {
  protected readonly title = signal(
    'Now playing: a title that is too long for its box',
  );
}
