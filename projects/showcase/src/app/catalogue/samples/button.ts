import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-button-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-button
      label="Play"
      icon="play"
      [auxBind]="{ state: isPlaying }"
      (click)="isPlaying.set(!isPlaying())"
    />
  `,
})
export default class ButtonSample {
  protected readonly isPlaying = signal(false);
}
