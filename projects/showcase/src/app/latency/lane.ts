import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Plot } from './plot';
import { Trial } from './trial';

/** Frames a fader with its count of jumps and its plot. */
@Component({
  selector: 'app-lane',
  imports: [Plot],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'panel', role: 'group', '[attr.aria-label]': 'name()' },
  template: `
    <div>
      <h2>{{ name() }}</h2>
      <ng-content />
      <p [class.bad]="trial().jumps()">
        <strong>{{ trial().jumps() }}</strong> jumps
      </p>
    </div>
    <app-plot [trial]="trial()" />
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: 2fr 3fr;
      gap: 20px;
    }
    div {
      display: grid;
      align-content: space-between;
    }
    p {
      margin: 0;
    }
    strong {
      color: var(--ok);
      font-size: 2em;
    }
    .bad strong {
      color: var(--danger);
    }
    @media (width < 700px) {
      :host {
        grid-template-columns: minmax(0, 1fr);
        gap: 4px;
      }
    }
  `,
})
export class Lane {
  readonly name = input.required<string>();
  readonly trial = input.required<Trial>();
}
