import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-virtualtreeentry-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-virtualtreeentry icon="microphone" [auxBind]="{ label: name }" />
  `,
})
export default class VirtualtreeentrySample {
  protected readonly name = signal('Input 1');
}
