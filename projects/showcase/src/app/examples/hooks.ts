import { Component, DestroyRef, inject } from '@angular/core';
import { AuxStore } from 'ngx-aux/backends';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-hooks-example',
  imports: [AuxElementsModule],
  template: `
    <aux-valueknob
      label="Kick"
      min="-60"
      snap="0.5"
      max="12"
      [auxConnect]="{ value: 'mixer:ch/1/gain' }"
    />
  `,
})
export default class HooksExample {
  constructor() {
    const remove = inject(AuxStore).beforeSet<number>(
      'mixer:ch/:channel/gain',
      (write) => {
        write.value = Math.min(write.value, 0);
      },
    );
    inject(DestroyRef).onDestroy(remove);
  }
}
