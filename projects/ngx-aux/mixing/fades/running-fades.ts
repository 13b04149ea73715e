import { Injectable, inject } from '@angular/core';
import { AuxAuthor, AuxParameter } from 'ngx-aux';
import { Surroundings } from '../shared/surroundings';
import { Fade, FadePlan } from './fade';

/** Between two steps, in ms. */
const TICK = 40;

/** The fades of an application: one for each parameter at most, and one timer for all. */
@Injectable({ providedIn: 'root' })
export class RunningFades {
  private readonly surroundings = inject(Surroundings);
  private readonly fades = new Map<AuxParameter, Fade>();
  private readonly byAuthor = new WeakMap<AuxAuthor, Fade>();
  private ticking?: ReturnType<typeof setInterval>;

  constructor() {
    this.surroundings.spreads.subscribe(({ author, parameter, error }) => {
      const fade = this.byAuthor.get(author);
      if (error) fade?.fail(error);
      else fade?.watch(parameter);
    });
  }

  /** Call it outside Angular's zone. */
  start(plan: FadePlan): Fade {
    const { fades } = this;
    const { parameter, author } = plan;
    this.replace(parameter);
    const fade = new Fade(plan);
    fades.set(parameter, fade);
    this.byAuthor.set(author, fade);
    this.ticking ??= setInterval(() => this.tick(), TICK);
    const { lifetime, cancel } = fade;
    this.surroundings.start({ author, addresses: [parameter.address], lifetime, cancel });
    lifetime.add(() => {
      fades.delete(parameter);
      if (fades.size > 0) return;
      clearInterval(this.ticking);
      this.ticking = undefined;
    });
    fade.begin();
    return fade;
  }

  /** Ends the parameter's fade, if it has one. */
  replace(parameter: AuxParameter): void {
    this.fades.get(parameter)?.end('replaced');
  }

  private tick(): void {
    const now = performance.now();
    for (const fade of this.fades.values()) fade.tick(now);
  }
}
