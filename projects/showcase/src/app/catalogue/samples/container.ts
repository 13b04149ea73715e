import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-container-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-toggle label="Show" [auxConnect]="{ state: isShown }" />
    <aux-container [auxBind]="{ visible: isShown }">
      <aux-valueknob label="Drive" max="10" snap="1" value="4" />
    </aux-container>
  `,
})
export default class ContainerSample {
  protected readonly isShown = signal(true);
}
