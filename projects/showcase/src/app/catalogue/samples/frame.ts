import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-frame-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-frame [auxBind]="{ label: caption }">
      <aux-valueknob label="Drive" max="10" snap="1" value="4" />
    </aux-frame>
  `,
})
export default class FrameSample {
  protected readonly caption = signal('Preamp');
}
