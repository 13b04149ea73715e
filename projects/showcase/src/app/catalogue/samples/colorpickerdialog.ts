import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-colorpickerdialog-sample',
  imports: [AuxElementsModule],
  template: `
    <button (click)="isOpen.set(true)">Choose a colour</button>
    <aux-colorpickerdialog
      visible="false"
      x="50%"
      y="50%"
      anchor="center"
      aria-label="Colour"
      [auxAssign]="{ visible: isOpen, hex: colour }"
      [auxSubscribe]="{ apply, close }"
    />
    <p>{{ colour() }}</p>
  `,
})
export default class ColorpickerdialogSample {
  protected readonly isOpen = signal(false);
  protected readonly colour = signal('#4cc2ff');

  // A picker tells of its colour only at Apply.
  protected readonly apply = ({ hex }: { hex: string }): void =>
    this.colour.set(hex);
  protected readonly close = (): void => this.isOpen.set(false);
}
