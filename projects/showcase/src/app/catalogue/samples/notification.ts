import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-notification-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-toggle label="Warn" [auxConnect]="{ state: isShown }" />
    @if (isShown()) {
      <aux-notifications>
        <aux-notification
          icon="warning"
          timeout="0"
          [auxBind]="{ content: message }"
        />
      </aux-notifications>
    }
  `,
})
export default class NotificationSample {
  protected readonly isShown = signal(false);
  protected readonly message = signal('The input is clipping.');
}
