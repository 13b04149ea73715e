import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-expand-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-expand
      label="Preamp"
      icon="arrowdown"
      icon_active="arrowup"
      [auxConnect]="{ expanded: isOpen }"
    >
      <aux-valueknob label="Drive" max="10" snap="1" value="4" />
    </aux-expand>
  `,
})
export default class ExpandSample {
  protected readonly isOpen = signal(true);
}
