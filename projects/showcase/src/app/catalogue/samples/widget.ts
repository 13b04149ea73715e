import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-widget-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-toggle label="Disable" [auxConnect]="{ state: isDisabled }" />
    <aux-widget [auxBind]="{ disabled: isDisabled }">
      <aux-valueknob label="Drive" max="10" snap="1" value="4" />
    </aux-widget>
  `,
})
export default class WidgetSample {
  protected readonly isDisabled = signal(false);
}
