import { Injectable, inject } from '@angular/core';
import { AuxParameterSource } from 'ngx-aux';
import { describeValue } from 'ngx-aux/backends';
import { authorNamed } from '../shared/authors';
import { checkOptions } from '../shared/checks';
import { Surroundings } from '../shared/surroundings';
import { checkDuration, curveOf } from './curves';
import { AuxFade, AuxFadeOptions } from './fade-types';
import { RunningFades } from './running-fades';

/** Moves parameters over time, and gives way to anybody else who moves them. */
@Injectable({ providedIn: 'root' })
export class AuxFades {
  private readonly surroundings = inject(Surroundings);
  private readonly running = inject(RunningFades);

  /**
   * Fades from the expected value, which is read first if need be. A failure also goes to the `ErrorHandler`.
   * @param goal In the description's units. `-Infinity` is silence.
   */
  fade(target: AuxParameterSource<number>, goal: number, options: AuxFadeOptions): AuxFade {
    const { surroundings } = this;
    checkOptions('fade()', options, ['over', 'curve', 'cause']);
    checkDuration(options.over);
    if (typeof goal !== 'number' || Number.isNaN(goal)) {
      throw new TypeError(`The goal of a fade must be a number, not ${describeValue(goal)}.`);
    }
    const curve = curveOf(options.curve);
    const parameter = surroundings.parameters.get(target);
    const author = authorNamed('fade', options.cause);
    return surroundings.outside(() => {
      const fade = this.running.start({ parameter, goal, over: options.over, curve, author });
      void fade.ended.then(() => fade.error && surroundings.report(fade.error));
      return fade;
    });
  }
}
