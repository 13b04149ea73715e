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
    <label>
      Handle
      <input type="range" min="30" max="60" [auxConnect]="{ value: handle }" />
    </label>
    <aux-fader
      label="Gain"
      layout="top"
      min="-60"
      gap_labels="70"
      [levels]="[6, 12, 24]"
      max="12"
      [style.width.%]="width()"
      [style.--handle.px]="handle()"
      [auxResize]="handle"
    />
  `,
  styles: 'aux-fader ::ng-deep .aux-handle { width: var(--handle) !important }',
})
export default class ResizeExample {
  protected readonly width = signal(100);
  protected readonly handle = signal(40);
}
