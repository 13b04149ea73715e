import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';
import { Link, ROUND_TRIP, USES_SERVER } from './link';

@Component({
  selector: 'app-link-bar',
  imports: [AuxDirectivesModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (!link.usesServer()) {
      @if (link.pageMixer.isPlaying()) {
        <button (click)="link.pageMixer.stop()">■ Stop</button>
      } @else {
        <button class="primary" (click)="link.pageMixer.play()">▶ Play</button>
      }
    }
    <button
      class="opener"
      aria-label="Mixer settings"
      [class.online]="link.status() === 'online'"
      [attr.aria-expanded]="isOpen()"
      (click)="isOpen.set(!isOpen())"
    >
      {{ isOpen() ? '▴' : '▾' }}
    </button>
    <div class="row" [class.open]="isOpen()">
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
    </div>
  `,
  styles: `
    :host {
      display: flex;
      flex: none;
      align-items: center;
      gap: 16px;
    }
    output {
      min-width: 130px;
    }
    output::before,
    .opener::before {
      content: '● ';
      color: var(--danger);
    }
    output.online::before,
    .opener.online::before {
      color: var(--ok);
    }
    .opener {
      display: none;
    }
    /* On a phone the settings fold away, and their button shows the link's state. */
    @media (width < 700px) {
      :host {
        gap: 4px;
      }
      .opener {
        display: block;
      }
      .row {
        position: absolute;
        inset: 100% 0 auto;
        padding: 8px 12px;
        border-block: 1px solid var(--line);
        background: var(--panel);
      }
      .row:not(.open) {
        display: none;
      }
    }
  `,
})
export class LinkBar {
  protected readonly link = inject(Link);
  protected readonly usesServer = USES_SERVER;
  protected readonly roundTrip = ROUND_TRIP;
  protected readonly toNumber = Number;
  protected readonly isOpen = signal(false);
}
