import { Component, inject } from '@angular/core';
import { AuxStore, injectValue } from 'ngx-aux/backends';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-store-example',
  imports: [AuxElementsModule],
  // A setting that has never been stored is no fault.
  styles: '[data-aux-waiting] { opacity: 1; outline: none }',
  template: `
    <aux-valueknob
      label="Dimmer"
      max="100"
      snap="1"
      [auxConnect]="{ value: address }"
    />
    <button (click)="store.set(address, 100)">Full</button>
    <p>The signal reads {{ dimmer() }}.</p>
  `,
})
export default class StoreExample {
  protected readonly address = 'localStorage:ngx-aux-showcase/dimmer';
  protected readonly store = inject(AuxStore);
  protected readonly dimmer = injectValue<number>(this.address, { first: 0 });
}
