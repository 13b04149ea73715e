import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-prefix-example',
  imports: [AuxElementsModule],
  template: `
    <label>
      Channel
      <input type="number" min="1" max="16" [auxConnect]="{ value: channel }" />
    </label>
    <div auxPrefix="mixer:">
      <aux-valueknob
        min="-60"
        snap="0.5"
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
