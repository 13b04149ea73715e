import { ChangeDetectionStrategy, Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';
import { Knob, Knobs } from './knobs';
import { injectRange } from './ranges';

@Component({
  selector: 'app-compressor',
  imports: [AuxElementsModule, Knobs],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <aux-compressor
      show_ratio="false"
      [min]="thresholds().min"
      [max]="thresholds().max"
      [range_z]="ratios()"
      [auxParameter]="{ threshold: 'threshold', ratio: 'ratio', makeup: 'makeup' }"
    />
    <aux-levelmeter
      base="0"
      show_scale="false"
      background="#f0a04b"
      title="Gain reduction"
      auxParameter="reduction"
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
  protected readonly thresholds = injectRange('comp/threshold');
  protected readonly ratios = injectRange('comp/ratio');
  protected readonly knobs: Knob[] = [
    ['threshold', 'Threshold'],
    ['ratio', 'Ratio'],
    ['makeup', 'Make-up'],
    ['attack', 'Attack'],
    ['release', 'Release'],
  ];
}
