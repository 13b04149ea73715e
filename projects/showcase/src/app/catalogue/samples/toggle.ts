import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-toggle-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-toggle label="Mute" icon="mute" [auxConnect]="{ state: isMuted }" />
    <p>{{ isMuted() ? 'Muted' : 'Open' }}</p>
  `,
})
export default class ToggleSample {
  protected readonly isMuted = signal(false);
}
