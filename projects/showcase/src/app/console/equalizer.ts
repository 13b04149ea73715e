import { CUSTOM_ELEMENTS_SCHEMA, ChangeDetectionStrategy, Component } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';
import { BANDS } from '../mix';

@Component({
  selector: 'app-equalizer',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <aux-equalizer auxResize [auxAssign]="axes">
      @for (band of bands; track band) {
        <aux-equalizer-band
          min_size="26"
          max_size="26"
          [auxPrefix]="band + '/'"
          [auxAssign]="{ format_label: describe, aria_label: 'Band ' + band }"
          [auxConnect]="{ freq: 'freq', gain: 'gain', q: 'q' }"
        />
      }
    </aux-equalizer>
  `,
  styles: `
    aux-equalizer {
      width: 100%;
      height: 196px;
      margin: 0;
    }
  `,
})
export class Equalizer {
  protected readonly bands = BANDS;
  protected readonly axes = {
    range_y: { min: -18, max: 18 },
    range_z: { min: 0.3, max: 8 },
    db_grid: 6,
  };
  protected readonly describe = (_: string, freq: number, gain: number, q: number): string =>
    `${freq.toFixed(0)} Hz\n${gain.toFixed(1)} dB\nQ ${q.toFixed(1)}`;
}
