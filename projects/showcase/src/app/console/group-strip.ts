import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';
import { FADER_MARKS } from '../look';
import { GROUP } from '../mix';
import { Ganging } from './ganging';

/** The group's master fader. The mixer knows nothing of it. */
@Component({
  selector: 'app-group-strip',
  imports: [AuxElementsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div role="group" aria-label="Group">
      <button
        class="alone"
        title="Lets each channel of the group and the pair move alone"
        [attr.aria-pressed]="ganging.isAlone()"
        (click)="ganging.isAlone.set(!ganging.isAlone())"
      >
        Move alone
      </button>
      <div class="group-travel">
        <aux-fader
          label="Group gain"
          layout="right"
          show_value="true"
          value.size="5"
          [auxAssign]="marks"
          [auxParameter]="ganging.master"
        />
      </div>
      <div class="name">
        <small>{{ members }}</small> Group
      </div>
    </div>
  `,
  styleUrl: 'strip.css',
})
export class GroupStrip {
  protected readonly ganging = inject(Ganging);
  protected readonly members = `${GROUP[0]}–${GROUP.at(-1)}`;
  protected readonly marks = FADER_MARKS;
}
