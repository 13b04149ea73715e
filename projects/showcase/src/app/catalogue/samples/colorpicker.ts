import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-colorpicker-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-colorpicker [auxAssign]="{ hex: colour }" [auxSubscribe]="{ apply }" />
    <p>{{ colour() }}</p>
  `,
})
export default class ColorpickerSample {
  protected readonly colour = signal('#4cc2ff');

  // A picker tells of its colour only at Apply.
  protected readonly apply = ({ hex }: { hex: string }): void =>
    this.colour.set(hex);
}
