import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-colorpicker-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-colorpicker [auxConnect]="{ hex: colour }" />
    <p>{{ colour() }}</p>
  `,
})
export default class ColorpickerSample {
  protected readonly colour = signal('#4cc2ff');
}
