import { CUSTOM_ELEMENTS_SCHEMA, Component, signal } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';

@Component({
  selector: 'app-intercept-example',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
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
