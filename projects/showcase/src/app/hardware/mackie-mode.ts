import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  signal,
} from '@angular/core';
import { AuxMackieStrip, AuxMidi } from 'ngx-aux/midi';
import { CHANNELS } from '../mix';

/** Puts the console's channels on a Mackie Control unit. */
@Component({
  selector: 'app-mackie-mode',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (midi.inputs().length > 1) {
      <label>
        Port
        <select #choice (change)="chosen.set(choice.value)">
          <option value="">Choose one</option>
          @for (input of midi.inputs(); track input.id) {
            <option [value]="input.id" [selected]="input.id === port()?.id">
              {{ input.name }}
            </option>
          }
        </select>
      </label>
    }
  `,
  styles: ':host { display: contents }',
})
export class MackieMode {
  /** The address of the selected channel's number. */
  readonly selected = input.required<string>();

  protected readonly midi = inject(AuxMidi);
  protected readonly chosen = signal('');
  protected readonly port = computed(
    () => this.midi.inputs().find(({ id }, _, all) => id === this.chosen() || all.length === 1),
    { equal: (a, b) => a?.id === b?.id },
  );

  constructor() {
    const strips = (): AuxMackieStrip[] => CHANNELS.map((channel) => this.stripOf(channel));
    effect((onCleanup) => {
      const port = this.port();
      if (port) onCleanup(this.midi.mackie(strips, { port, master: 'mixer:master/gain' }));
    });
  }

  private stripOf(channel: number): AuxMackieStrip {
    const at = (path: string): string => `mixer:ch/${channel}/${path}`;
    return {
      level: at('gain'),
      pan: at('pan'),
      push: { to: at('pan'), value: 0 },
      mute: at('mute'),
      solo: at('solo'),
      select: { to: this.selected(), value: channel },
      name: at('name'),
      meter: at('level'),
    };
  }
}
