import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-dialog-sample',
  imports: [AuxElementsModule],
  template: `
    <button (click)="isOpen.set(true)">Open the dialog</button>
    <aux-dialog
      visible="false"
      x="50%"
      y="50%"
      anchor="center"
      aria-label="Preamp"
      [auxConnect]="{ visible: isOpen }"
    >
      <aux-valueknob label="Drive" max="10" snap="1" value="4" />
      <button (click)="isOpen.set(false)">Close</button>
    </aux-dialog>
  `,
})
export default class DialogSample {
  protected readonly isOpen = signal(false);
}
