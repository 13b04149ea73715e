import { Signal, signal } from '@angular/core';
import { AuxAuthor, AuxParameter, AuxReport, AuxWrite } from 'ngx-aux';
import { describeValue } from 'ngx-aux/backends';
import { Subscription, timer } from 'rxjs';
import { errorOf } from '../shared/checks';
import { COARSE, isNear } from '../shared/comparing';
import { Echoes } from './echoes';
import { AuxFade, AuxFadeEnd } from './fade-types';
import { Route, routeOf } from './route';

/** What is asked of a fade. */
export interface FadePlan {
  readonly parameter: AuxParameter<number>;
  readonly goal: number;
  readonly over: number;
  readonly curve: (time: number) => number;
  readonly author: AuxAuthor;
}

/** One fade. Its values come from the clock, so a late or missed step costs no time. */
export class Fade implements AuxFade {
  readonly ended: Promise<AuxFadeEnd>;
  readonly progress: Signal<number>;
  readonly lifetime = new Subscription();
  error: Error | undefined;

  private readonly time = signal(0);
  private readonly echoes: Echoes;
  private resolve!: (end: AuxFadeEnd) => void;
  /** Set from the start until the last step has been sent. */
  private route?: Route;
  private startedAt = 0;
  private hasStarted = false;
  private lastValue?: number;
  private lastWrite?: AuxWrite;
  private accept?: () => void;
  /** Set once the last step has been accepted, and only its report is missing. */
  private isArriving = false;

  constructor(private readonly plan: FadePlan) {
    this.ended = new Promise((resolve) => (this.resolve = resolve));
    this.progress = this.time.asReadonly();
    this.echoes = new Echoes(plan.parameter);
  }

  begin(): void {
    const { lifetime } = this;
    const { parameter } = this.plan;
    lifetime.add(parameter.writes.subscribe((write) => this.written(write)));
    lifetime.add(parameter.follow(() => this.review()));
    const { waiting, stale, held, locked } = parameter.state();
    if (held || locked) return this.review();
    if (!waiting && !stale) return this.start();
    parameter.read().then(() => this.start(), this.fail);
  }

  /** Takes the step that is due. */
  tick(now: number): void {
    const { route, plan } = this;
    if (!route) return;
    const time = (now - this.startedAt) / plan.over;
    if (!(time < 1)) return this.finish();
    this.time.set(time);
    if (!this.echoes.hasRoom(now)) return;
    try {
      const share = plan.curve(time);
      if (!Number.isFinite(share)) throw new RangeError(`Its curve gave ${describeValue(share)}.`);
      const value = route(share);
      if (value !== this.lastValue) void this.write(value);
    } catch (error) {
      this.fail(error);
    }
  }

  readonly cancel = (): void => this.end('cancelled');

  end(end: AuxFadeEnd): void {
    this.route = undefined;
    this.resolve(end);
    this.lifetime.unsubscribe();
  }

  private start(): void {
    const { lifetime } = this;
    const { parameter, goal, over } = this.plan;
    if (lifetime.closed) return;
    try {
      this.route = routeOf(parameter, goal);
    } catch (error) {
      return this.fail(error);
    }
    this.hasStarted = true;
    this.startedAt = performance.now();
    this.lastValue = parameter.value();
    lifetime.add(parameter.reports.subscribe((report) => this.hear(report)));
    // A timer of its own, since a hidden tab slows a repeating one far more.
    if (over > 0) lifetime.add(timer(over).subscribe(() => this.finish()));
    else this.finish();
  }

  private finish(): void {
    const { route } = this;
    if (!route) return;
    this.route = undefined;
    this.time.set(1);
    const goal = route(1);
    void (goal === this.lastValue ? Promise.resolve() : this.write(goal)).then(() => this.arrive());
  }

  private async arrive(): Promise<void> {
    const { parameter } = this.plan;
    const last = this.lastWrite ?? parameter.openWrites().at(-1);
    this.isArriving = true;
    if (!last || this.echoes.isLastAnswered) return this.end('done');
    const end = await last.ended();
    if (end === 'done' || isNear(parameter, last.deviceValue, parameter.deviceValue(), COARSE)) {
      this.end('done');
    } else {
      this.fail(new Error('The device has not confirmed its last step.'));
    }
  }

  private write(value: number): Promise<void> {
    const { parameter, author } = this.plan;
    this.lastValue = value;
    const answer = parameter.set(value, { author });
    return answer.then(this.accept, this.fail);
  }

  private written(write: AuxWrite): void {
    const { author } = write;
    if (author !== this.plan.author) return this.end(author.kind === 'hand' ? 'hand' : 'replaced');
    this.lastWrite = write;
    this.accept = this.echoes.add(write, performance.now());
  }

  private hear(report: AuxReport): void {
    if (!this.echoes.explain(report)) this.end('other');
    else if (this.isArriving && this.echoes.isLastAnswered) this.end('done');
  }

  private review(): void {
    const { held, locked, stale } = this.plan.parameter.state();
    if (held) this.end('hand');
    else if (locked) this.fail(new Error('It is locked.'));
    else if (stale && this.hasStarted) this.fail(new Error('Its device is out of reach.'));
  }

  private readonly fail = (cause: unknown): void => {
    if (this.lifetime.closed) return;
    const { address } = this.plan.parameter;
    const place = address === undefined ? 'A fade' : `The fade of "${address}"`;
    this.error = new Error(`${place} has failed. ${errorOf(cause).message}`, { cause });
    this.end('failed');
  };
}
