import {
  CUSTOM_ELEMENTS_SCHEMA,
  Component,
  computed,
  signal,
} from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';

@Component({
  selector: 'app-assign-example',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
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
