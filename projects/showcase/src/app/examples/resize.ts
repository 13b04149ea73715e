import { Component } from '@angular/core';
import { BehaviorSubject } from 'rxjs';

@Component({
  selector: 'app-resize-example',
  standalone: false,
  template: `
    <label>
      Width
      <input type="range" min="50" [auxConnect]="{ value: width$ }" />
    </label>
    <label>
      Handle
      <input type="range" min="30" max="60" [auxConnect]="{ value: handle$ }" />
    </label>
    <aux-fader
      label="Gain"
      layout="top"
      min="-60"
      gap_labels="70"
      [levels]="[6, 12, 24]"
      max="12"
      [style.width.%]="width$ | async"
      [style.--handle.px]="handle$ | async"
      [auxResize]="handle$"
    />
  `,
  styles: 'aux-fader ::ng-deep .aux-handle { width: var(--handle) !important }',
})
export default class ResizeExample {
  protected readonly width$ = new BehaviorSubject(100);
  protected readonly handle$ = new BehaviorSubject(40);
}
