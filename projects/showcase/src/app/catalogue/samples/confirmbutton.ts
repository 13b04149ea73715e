import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-confirmbutton-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-confirmbutton
      label_confirm="Sure?"
      [auxBind]="{ label }"
      (confirmed)="label.set('Erased')"
    />
  `,
})
export default class ConfirmbuttonSample {
  protected readonly label = signal('Erase');
}
