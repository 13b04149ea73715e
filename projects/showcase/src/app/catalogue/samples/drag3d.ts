import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-drag3d-sample',
  imports: [AuxElementsModule],
  template: `
    <p>Drag up and down, or along either slope.</p>
    <aux-drag3d [auxConnect]="{ x, y, z }" />
    <p>{{ x().toFixed(2) }}, {{ y().toFixed(2) }}, {{ z().toFixed(2) }}</p>
  `,
})
export default class Drag3dSample {
  protected readonly x = signal(0.5);
  protected readonly y = signal(0.5);
  protected readonly z = signal(0.5);
}
