import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';
import { Link, ROUND_TRIP, USES_SERVER } from './link';

@Component({
  selector: 'app-link-bar',
  imports: [AuxDirectivesModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'row' },
  template: `
    @if (!link.usesServer()) {
      @if (link.pageMixer.isPlaying()) {
        <button (click)="link.pageMixer.stop()">■ Stop</button>
      } @else {
        <button class="primary" (click)="link.pageMixer.play()">▶ Play</button>
      }
    }
    <label
      ><input type="checkbox" role="switch" [auxConnect]="{ checked: usesServer }" /> Mixer
      server</label
    >
    <label>
      Delay
      <select [auxConnect]="{ value: { to: roundTrip, transformSend: toNumber } }">
        @for (delay of [0, 150, 400, 800, 1500]; track delay) {
          <option [value]="delay">{{ delay }} ms</option>
        }
      </select>
    </label>
    <output aria-label="Link" [class]="link.status()">
      {{ link.usesServer() ? 'Server' : 'Page mixer' }} {{ link.status() }}
    </output>
  `,
  styles: `
    output {
      min-width: 130px;
    }
    output::before {
      content: '● ';
      color: var(--danger);
    }
    output.online::before {
      color: var(--ok);
    }
  `,
})
export class LinkBar {
  protected readonly link = inject(Link);
  protected readonly usesServer = USES_SERVER;
  protected readonly roundTrip = ROUND_TRIP;
  protected readonly toNumber = Number;
}
