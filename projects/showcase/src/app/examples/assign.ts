import { Component, computed, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-assign-example',
  imports: [AuxElementsModule],
  template: `
    <aux-valueknob
      min="-1"
      max="1"
      base="0"
      [auxAssign]="{ label }"
      [auxConnect]="{ value: pan }"
    />
  `,
})
export default class AssignExample {
  protected readonly pan = signal(0);
  protected readonly label = computed(
    () => ['Left', 'Centre', 'Right'][Math.round(this.pan()) + 1],
  );
}
