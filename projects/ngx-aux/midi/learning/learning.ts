import { signal } from '@angular/core';
import { AuxMidiControl } from '../bindings/control';
import { Ports } from '../ports/ports';
import { checkFields, oneOf } from '../shared/checks';
import { AuxMidiLearnOptions, Lesson } from './lesson';

/** What the user is to do: work a control, or turn the endless knob to the right as well. */
export type AuxMidiLearning = 'listening' | 'other-way';

/** One lesson at a time. */
export class Learning {
  readonly step = signal<AuxMidiLearning | undefined>(undefined);

  private finish?: (control?: AuxMidiControl) => void;

  constructor(private readonly ports: Ports) {}

  start(options: AuxMidiLearnOptions): Promise<AuxMidiControl | undefined> {
    checkFields("learn()'s options", options, { only: oneOf('fader', 'button') });
    this.stop();
    return new Promise((resolve) => {
      const { ports, step } = this;
      const finish = (this.finish = (control) => {
        this.finish = undefined;
        lesson.end();
        step.set(undefined);
        ports.divert(undefined);
        resolve(control);
      });
      const lesson = new Lesson(options, () => step.set('other-way'), finish);
      step.set('listening');
      ports.divert((message, input) => lesson.hear(message, input));
    });
  }

  stop(): void {
    this.finish?.();
  }
}
