import { CUSTOM_ELEMENTS_SCHEMA, Component, signal } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';

@Component({
  selector: 'app-resize-example',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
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
