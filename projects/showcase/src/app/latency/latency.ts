import { AsyncPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { AuxConfirm } from 'ngx-aux';
import { AuxElementsModule } from 'ngx-aux/elements';
import { FADER } from '../look';
import { Lane } from './lane';
import { MANNERS } from './manners';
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
      margin-inline: 0;
    }
    /* The page says what these faders are, so their labels are for screen readers. */
    aux-fader ::ng-deep > .aux-label {
      display: none;
    }
    input {
      width: min(240px, 45vw);
    }
    select {
      max-width: 70vw;
    }
    code {
      margin-right: auto;
    }
    section {
      display: grid;
      grid-template-columns: 2fr 3fr;
      align-items: center;
      gap: 20px;
    }
    @media (width < 700px) {
      section {
        grid-template-columns: minmax(0, 1fr);
        gap: 4px;
      }
    }
  `,
})
export class LatencyPage {
  protected readonly roundTrip = signal(800);
  protected readonly manner = signal<AuxConfirm>('reply');
  protected readonly manners = MANNERS;
  protected readonly plain = new Trial(this.roundTrip, this.manner);
  protected readonly bound = new Trial(this.roundTrip, this.manner);
  protected readonly connected = new Trial(this.roundTrip, this.manner);
  protected readonly fader = { ...FADER, layout: 'bottom', label: 'Gain' };
  protected readonly traces = TRACES;
}
