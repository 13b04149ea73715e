import { Component, inject } from '@angular/core';
import { AuxStore, Backend } from 'ngx-aux/backends';
import { AuxElementsModule } from 'ngx-aux/elements';
import { timer } from 'rxjs';

const clock: Backend = {
  observe: (path, observer) =>
    timer(0, 100).subscribe(() => {
      if (path === 'second') observer.next((Date.now() / 1000) % 60);
      else observer.error(new Error('A clock has only a "second".'));
    }),
};

@Component({
  selector: 'app-backend-example',
  imports: [AuxElementsModule],
  template: `
    <aux-levelmeter
      label="Seconds"
      layout="top"
      max="60"
      background="#4cc2ff"
      [auxConnect]="{ value: { to: 'clock:second', readonly: true } }"
    />
    <p>The link is {{ store.getBackendStatus('clock')() }}.</p>
  `,
})
export default class BackendExample {
  protected readonly store = inject(AuxStore);

  constructor() {
    this.store.registerBackend('clock', clock);
  }
}
