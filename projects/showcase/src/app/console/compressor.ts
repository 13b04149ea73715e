import { ChangeDetectionStrategy, Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';
import { unit } from '../look';
import { Knob, Knobs } from './knobs';

@Component({
  selector: 'app-compressor',
  imports: [AuxElementsModule, Knobs],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <aux-compressor
      min="-60"
      max="0"
      show_ratio="false"
      [range_z]="{ min: 1, max: 20 }"
      [auxConnect]="{ threshold: 'threshold', ratio: 'ratio', makeup: 'makeup' }"
    />
    <aux-levelmeter
      min="-24"
      max="0"
      base="0"
      show_scale="false"
      background="#f0a04b"
      title="Gain reduction"
      [auxConnect]="{ value: { to: 'reduction', readonly: true } }"
    />
    <app-knobs [knobs]="knobs" />
  `,
  styles: `
    :host {
      --aux-meter-size: 7px;
      display: flex;
      gap: 6px;
    }
    aux-compressor,
    aux-levelmeter {
      height: 196px;
      margin: 0;
    }
    aux-compressor {
      width: 196px;
    }
    app-knobs {
      flex: 1;
    }
    @media (width < 700px) {
      :host {
        flex-wrap: wrap;
        justify-content: center;
      }
      aux-compressor,
      aux-levelmeter {
        height: 240px;
      }
      aux-compressor {
        width: 240px;
      }
      app-knobs {
        flex-basis: 100%;
      }
    }
  `,
})
export class Compressor {
  protected readonly knobs: Knob[] = [
    ['threshold', { label: 'Threshold', min: -60, max: 0, 'value.format': unit(' dB') }],
    ['ratio', { label: 'Ratio', min: 1, max: 20, snap: 0.1, 'value.format': unit(' : 1', 1) }],
    ['makeup', { label: 'Make-up', min: 0, max: 18, snap: 0.5, 'value.format': unit(' dB', 1) }],
    ['attack', { label: 'Attack', min: 1, max: 200, 'value.format': unit(' ms') }],
    ['release', { label: 'Release', min: 10, max: 1000, 'value.format': unit(' ms') }],
  ];
}
