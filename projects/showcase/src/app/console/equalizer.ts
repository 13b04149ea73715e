import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';
import { BANDS } from '../mix';
import { Knob, Knobs } from './knobs';
import { injectRange } from './ranges';

@Component({
  selector: 'app-equalizer',
  imports: [AuxElementsModule, Knobs],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <aux-equalizer db_grid="6" [range_y]="gains()" [range_z]="widths()">
      @for (band of bands; track band) {
        <aux-equalizer-band
          [min_size]="handleSize"
          [max_size]="handleSize"
          [label]="'' + band"
          [auxPrefix]="band + '/'"
          [auxAssign]="{ format_label: labelAlone, preferences: ['top', 'bottom'] }"
          [auxParameter]="{ freq: 'freq', gain: 'gain', q: 'q' }"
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
  protected readonly gains = injectRange('eq/1/gain');
  protected readonly widths = injectRange('eq/1/q');
  protected readonly labelAlone = (label: string): string => label;
  protected readonly knobs: Knob[] = [
    ['freq', 'Frequency'],
    ['gain', 'Gain'],
    ['q', 'Q'],
  ];
}
