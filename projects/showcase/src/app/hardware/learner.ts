import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ErrorHandler,
  inject,
  signal,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { AuxParameters } from 'ngx-aux';
import { AuxStore } from 'ngx-aux/backends';
import { AuxMidi, AuxMidiBinding, AuxMidiMapping } from 'ngx-aux/midi';

const MAPPING = 'localStorage:ngx-aux-showcase/midi';

/** Gives the control that was touched last to whatever is worked next on the controller. */
@Component({
  selector: 'app-learner',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button
      [class.primary]="!midi.learning()"
      [disabled]="midi.status() !== 'ready'"
      (click)="learn()"
    >
      {{ midi.learning() ? 'Cancel' : 'Learn ' + pathOf(address()) }}
    </button>
    <output aria-label="Learning">
      @switch (midi.learning()) {
        @case ('listening') {
          {{ isSwitch() ? 'Press a key.' : 'Move a fader, or turn a knob left and then right.' }}
        }
        @case ('other-way') {
          Now turn it to the right.
        }
        @default {
          Touch a control of the console to choose it.
        }
      }
    </output>
    <ul class="row" aria-label="Learnt controls">
      @for (binding of map.bindings(); track binding) {
        <li>
          {{ binding.label }} → {{ pathOf(binding.parameter()?.address ?? '') }}
          @if (binding.direction(); as direction) {
            <b>move {{ direction }}</b>
          }
          <button [attr.aria-label]="'Forget ' + binding.label" (click)="forget(binding)">✕</button>
        </li>
      }
    </ul>
  `,
  styles: `
    :host {
      display: contents;
    }
    ul {
      order: 1;
      width: 100%;
      margin: 0;
      padding: 0;
      list-style: none;
    }
    ul:empty {
      display: none;
    }
    b {
      margin-right: 6px;
      color: var(--warning);
    }
  `,
})
export class Learner {
  protected readonly midi = inject(AuxMidi);
  protected readonly map = this.midi.map();
  protected readonly address = signal('mixer:ch/1/gain');

  private readonly parameters = inject(AuxParameters);
  private readonly store = inject(AuxStore);

  constructor() {
    this.parameters.gestures
      .pipe(takeUntilDestroyed())
      .subscribe(({ author, parameter: { address } }) => {
        if (author.element && address?.startsWith('mixer:') && !this.midi.learning())
          this.address.set(address);
      });
    inject(DestroyRef).onDestroy(() => {
      this.midi.stopLearning();
      this.map();
    });
    try {
      const saved = this.parameters.get<AuxMidiMapping>(MAPPING).value();
      if (saved) this.map.set(saved);
    } catch (error) {
      inject(ErrorHandler).handleError(error);
    }
  }

  protected pathOf(address: string): string {
    return address.replace('mixer:', '');
  }

  protected isSwitch(): boolean {
    return this.parameters.get(this.address()).description()?.type === 'switch';
  }

  protected async learn(): Promise<unknown> {
    if (this.midi.learning()) return this.midi.stopLearning();
    const control = await this.midi.learn({ only: this.isSwitch() ? 'button' : 'fader' });
    if (control) this.map.add(control, this.address());
    return control && this.save();
  }

  protected forget(unbind: AuxMidiBinding): Promise<unknown> {
    unbind();
    return this.save();
  }

  private save(): Promise<unknown> {
    return this.store.set(MAPPING, this.map.mapping());
  }
}
