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
      [auxConnect]="{ visible: isOpen, hex: colour }"
    />
    <p>{{ colour() }}</p>
  `,
})
export default class ColorpickerdialogSample {
  protected readonly isOpen = signal(false);
  protected readonly colour = signal('#4cc2ff');
}
