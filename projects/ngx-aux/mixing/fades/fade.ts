import { Signal, WritableSignal, signal } from '@angular/core';
import { AuxAuthor, AuxParameter, AuxReport, AuxWrite } from 'ngx-aux';
import { describeValue } from 'ngx-aux/backends';
import { Subscription } from 'rxjs';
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
  readonly lifetime = new Subscription();
  error: Error | undefined;

  /** Made when it is asked for, since most fades are never watched. */
  private shownTime?: WritableSignal<number>;
  private time = 0;
  private isWriting = false;
  private readonly echoes: Echoes;
  private resolve!: (end: AuxFadeEnd) => void;
  /** Set from the start until the last step has been sent. */
  private route?: Route;
  private startedAt = 0;
  private lastValue?: number;
  private lastWrite?: AuxWrite;
  private accept?: () => void;
  /** Set once the last step has been accepted, and only its report is missing. */
  private isArriving = false;

  constructor(private readonly plan: FadePlan) {
    this.ended = new Promise((resolve) => (this.resolve = resolve));
    this.echoes = new Echoes(plan.parameter);
  }

  get progress(): Signal<number> {
    return (this.shownTime ??= signal(this.time)).asReadonly();
  }

  begin(): void {
    const { lifetime } = this;
    const { parameter } = this.plan;
    lifetime.add(parameter.writes.subscribe((write) => this.written(write)));
    lifetime.add(parameter.follow(() => this.isWriting || this.review()));
    this.review();
    if (lifetime.closed || !parameter.state().waiting) return this.start();
    parameter.read().then(() => this.start(), this.fail);
  }

  /** Takes the step that is due. */
  tick(now: number): void {
    const { route, plan } = this;
    if (!route) return;
    const time = (now - this.startedAt) / plan.over;
    if (!(time < 1)) return this.finish();
    this.advance(time);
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

  private advance(time: number): void {
    this.time = time;
    this.shownTime?.set(time);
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
    this.startedAt = performance.now();
    this.lastValue = parameter.value();
    lifetime.add(parameter.reports.subscribe((report) => this.hear(report)));
    // A timer of its own, since a hidden tab slows a repeating one far more.
    if (over === 0) return this.finish();
    const timer = setTimeout(() => this.finish(), over);
    lifetime.add(() => clearTimeout(timer));
  }

  private finish(): void {
    const { route } = this;
    if (!route) return;
    this.route = undefined;
    this.advance(1);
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
    // A write changes the state several times over, in no way that would end a fade.
    this.isWriting = true;
    const answer = parameter.set(value, { author });
    this.isWriting = false;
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
    else if (stale) this.fail(new Error('Its device is out of reach.'));
  }

  private readonly fail = (cause: unknown): void => {
    if (this.lifetime.closed) return;
    const { address } = this.plan.parameter;
    const place = address === undefined ? 'A fade' : `The fade of "${address}"`;
    this.error = new Error(`${place} has failed. ${errorOf(cause).message}`, { cause });
    this.end('failed');
  };
}
