import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-intercept-example',
  imports: [AuxElementsModule],
  template: `
    <aux-valueknob
      label="Volume"
      max="11"
      [value]="volume()"
      [auxIntercept]="{ value: limit }"
    />
  `,
})
export default class InterceptExample {
  protected readonly volume = signal(3);
  protected readonly limit = (wanted: number): void =>
    this.volume.set(Math.min(wanted, 6));
}
