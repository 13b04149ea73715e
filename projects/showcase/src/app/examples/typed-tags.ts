import { Component, signal } from '@angular/core';
import {
  AuxElementsModule,
  AuxFaderOptions,
  AuxSources,
} from 'ngx-aux/elements';

@Component({
  selector: 'app-typed-tags-example',
  imports: [AuxElementsModule],
  template: `
    <aux-fader
      min="-60"
      snap="0.5"
      [max]="12"
      [auxAssign]="look"
      [auxConnect]="{ value: gain }"
    />
  `,
})
export default class TypedTagsExample {
  // A signal of strings would fail the build, and so would a misspelt key.
  protected readonly gain = signal(-12);
  protected readonly look: AuxSources<AuxFaderOptions> = {
    label: 'Gain',
    show_value: true,
  };
}
