import { Component, inject } from '@angular/core';
import { AuxStore } from 'ngx-aux/backends';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-link-example',
  imports: [AuxElementsModule],
  template: `
    <aux-valueknob
      label="Kick"
      min="-60"
      snap="0.5"
      max="12"
      [auxConnect]="{ value: gain.address }"
    />
    <p>The link is {{ link() }}, and the value {{ gain.status() }}.</p>
  `,
})
export default class LinkExample {
  private readonly store = inject(AuxStore);
  protected readonly link = this.store.getBackendStatus('mixer');
  protected readonly gain = this.store.getBackendValue('mixer:ch/1/gain');
}
