import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';
import { unit } from '../look';
import { BANDS } from '../mix';
import { Knob, Knobs } from './knobs';

@Component({
  selector: 'app-equalizer',
  imports: [AuxElementsModule, Knobs],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <aux-equalizer [auxAssign]="axes">
      @for (band of bands; track band) {
        <aux-equalizer-band
          [min_size]="handleSize"
          [max_size]="handleSize"
          [label]="'' + band"
          [auxPrefix]="band + '/'"
          [auxAssign]="{ format_label: labelAlone, preferences: ['top', 'bottom'] }"
          [auxConnect]="{ freq: 'freq', gain: 'gain', q: 'q' }"
          (auxGestureStart)="selected.set(band)"
        />
      }
    </aux-equalizer>
    <div class="band">
      @for (band of bands; track band) {
        <button
          [attr.aria-label]="'Band ' + band"
          [attr.aria-pressed]="band === selected()"
          (click)="selected.set(band)"
        >
          {{ band }}
        </button>
      }
      <app-knobs [auxPrefix]="selected() + '/'" [knobs]="knobs" />
    </div>
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: minmax(0, 1fr) auto;
      gap: 8px;
    }
    aux-equalizer {
      width: 100%;
      height: 196px;
      margin: 0;
    }
    .band {
      display: grid;
      grid-template: auto 1fr / repeat(4, 1fr);
      gap: 4px;
    }
    app-knobs {
      grid-column: span 4;
    }
    [aria-pressed='true'] {
      border-color: var(--accent);
      color: var(--accent);
    }
    @media (width < 700px) {
      :host {
        grid-template-columns: minmax(0, 1fr);
      }
    }
  `,
})
export class Equalizer {
  protected readonly bands = BANDS;
  protected readonly handleSize = matchMedia('(pointer: coarse)').matches ? 40 : 26;
  protected readonly selected = signal(1);
  protected readonly axes = {
    range_y: { min: -18, max: 18 },
    range_z: { min: 0.3, max: 8 },
    db_grid: 6,
  };
  protected readonly labelAlone = (label: string): string => label;
  protected readonly knobs: Knob[] = [
    [
      'freq',
      {
        label: 'Frequency',
        min: 20,
        max: 20_000,
        scale: 'frequency',
        'value.format': unit(' Hz'),
      },
    ],
    ['gain', { label: 'Gain', min: -18, max: 18, base: 0, 'value.format': unit(' dB', 1) }],
    ['q', { label: 'Q', min: 0.3, max: 8, snap: 0.1, 'value.format': unit('', 1) }],
  ];
}
