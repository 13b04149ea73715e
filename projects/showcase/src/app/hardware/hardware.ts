import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  afterNextRender,
  effect,
  inject,
  input,
  signal,
} from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';
import { AuxMidi } from 'ngx-aux/midi';
import { DrawnUnit } from './drawn-unit';
import { Learner } from './learner';
import { MackieMode } from './mackie-mode';

/** Works the console from a MIDI controller, for as long as it is shown. */
@Component({
  selector: 'app-hardware',
  imports: [AuxDirectivesModule, DrawnUnit, Learner, MackieMode],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'region', 'aria-label': 'MIDI' },
  template: `
    <div class="row">
      <label>
        Controller
        <select [auxConnect]="{ value: controller }">
          <option value="drawn">Drawn on the screen</option>
          <option value="real">A real one</option>
        </select>
      </label>
      <label>
        Mode
        <select [auxConnect]="{ value: mode }">
          <option value="mackie">Mackie Control</option>
          <option value="learn">Learn</option>
        </select>
      </label>
      @if (mode() === 'mackie') {
        <app-mackie-mode [selected]="selected()" />
      } @else {
        <app-learner />
      }
      <output aria-label="MIDI status">
        {{ midi.advice() }}
        @if (midi.status() === 'ready' && midi.inputs().length === 0) {
          Plug a controller in.
        }
      </output>
      @if (midi.status() === 'refused') {
        <button (click)="midi.enable({ sysex: mode() === 'mackie' })">Try again</button>
      }
    </div>
    @if (controller() === 'drawn') {
      <app-drawn-unit />
    }
  `,
  styles: ':host { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px }',
})
export class Hardware {
  /** The address of the selected channel's number. */
  readonly selected = input.required<string>();

  protected readonly midi = inject(AuxMidi);
  protected readonly controller = signal('drawn');
  protected readonly mode = signal('mackie');

  constructor() {
    const { midi } = this;
    const element = inject<ElementRef<Element>>(ElementRef).nativeElement;
    afterNextRender(() => element.scrollIntoView({ block: 'nearest' }));
    // The drawn unit brings an access of its own.
    effect((onCleanup) => {
      if (this.controller() !== 'real') return;
      onCleanup(() => midi.disable());
      midi.disable();
      void midi.enable({ sysex: this.mode() === 'mackie' });
    });
    inject(DestroyRef).onDestroy(() => midi.disable());
  }
}
