import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-other-elements-example',
  imports: [AuxElementsModule],
  template: `
    <aux-valueknob
      label="Mix"
      max="100"
      snap="1"
      [auxConnect]="{ value: mix }"
    />
    <label>
      Slider
      <input type="range" [auxConnect]="{ value: mix }" />
    </label>
    <label>
      Number
      <input type="number" [auxConnect]="{ value: mix }" />
    </label>
    <meter max="100" aria-label="Mix" [auxBind]="{ value: mix }"></meter>
  `,
})
export default class OtherElementsExample {
  protected readonly mix = signal(40);
}
