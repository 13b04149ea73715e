import { AsyncPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';
import { FADER } from '../look';
import { Lane } from './lane';
import { TRACES } from './plot';
import { Trial } from './trial';

@Component({
  selector: 'app-latency',
  imports: [AsyncPipe, AuxElementsModule, Lane],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  templateUrl: 'latency.html',
  styles: `
    aux-fader {
      width: 100%;
    }
    input {
      width: 240px;
    }
    label {
      margin-right: auto;
    }
  `,
})
export class LatencyPage {
  protected readonly roundTrip = signal(800);
  protected readonly plain = new Trial(this.roundTrip);
  protected readonly bound = new Trial(this.roundTrip);
  protected readonly connected = new Trial(this.roundTrip);
  protected readonly fader = { ...FADER, layout: 'bottom', label: 'Gain' };
  protected readonly traces = TRACES;
}
