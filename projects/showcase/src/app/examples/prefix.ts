import { CUSTOM_ELEMENTS_SCHEMA, Component, signal } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';

@Component({
  selector: 'app-prefix-example',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <label>
      Channel
      <input type="number" min="1" max="16" [auxConnect]="{ value: channel }" />
    </label>
    <div auxPrefix="mixer:">
      <aux-valueknob
        min="-60"
        max="12"
        [auxPrefix]="'ch/' + channel() + '/'"
        [auxConnect]="{ value: 'gain', label: { to: 'name', readonly: true } }"
      />
    </div>
  `,
})
export default class PrefixExample {
  protected readonly channel = signal(1);
}
