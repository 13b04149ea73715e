import { ChangeDetectionStrategy, Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-ardour-transport',
  imports: [AuxElementsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', 'aria-label': 'Transport' },
  template: `
    <aux-button label="Start" auxParameter="daw:/goto_start" />
    <aux-button label="Stop" auxParameter="daw:/transport_stop" />
    <aux-toggle class="play" label="Play" auxParameter="daw:/transport_play" />
    <aux-toggle class="record" label="Record" auxParameter="daw:/rec_enable_toggle" />
    <aux-toggle label="Loop" auxParameter="daw:/loop_toggle" />
    <aux-toggle label="Click" auxParameter="daw:/toggle_click" />
  `,
  styles: `
    :host {
      display: grid;
      flex: 0 1 430px;
      grid-auto-columns: minmax(0, 1fr);
      grid-auto-flow: column;
      gap: 3px;
    }
    :host > * {
      min-width: 0;
      height: var(--target);
      margin: 0;
      padding: 0;
    }
    .play {
      --aux-active-base: var(--ok);
    }
    .record {
      --aux-active-base: var(--danger);
    }
  `,
})
export class ArdourTransport {}
