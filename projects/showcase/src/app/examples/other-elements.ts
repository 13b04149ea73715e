import { CUSTOM_ELEMENTS_SCHEMA, Component, signal } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';

@Component({
  selector: 'app-other-elements-example',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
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
