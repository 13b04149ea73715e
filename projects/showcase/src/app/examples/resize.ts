import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-resize-example',
  imports: [AuxElementsModule],
  template: `
    <label>
      Width
      <input type="range" min="50" [auxConnect]="{ value: width }" />
    </label>
    <aux-fader
      label="Gain"
      layout="top"
      min="-60"
      max="12"
      [style.width.%]="width()"
      auxResize
    />
  `,
})
export default class ResizeExample {
  protected readonly width = signal(100);
}
