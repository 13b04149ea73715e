import { Signal, WritableSignal, signal } from '@angular/core';
import { AuxAuthor, AuxParameter } from 'ngx-aux';
import { describeValue } from 'ngx-aux/backends';
import { Subscription } from 'rxjs';
import { errorOf } from '../shared/checks';
import { AuxFade, AuxFadeEnd } from './fade-types';
import { Lane, LaneOwner } from './lane';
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
export class Fade implements AuxFade, LaneOwner {
  readonly ended: Promise<AuxFadeEnd>;
  readonly lifetime = new Subscription();
  readonly author: AuxAuthor;
  error: Error | undefined;
  isWriting = false;

  /** Made when it is asked for, since most fades are never watched. */
  private shownTime?: WritableSignal<number>;
  private time = 0;
  private readonly lanes = new Map<AuxParameter, Lane>();
  private resolve!: (end: AuxFadeEnd) => void;
  /** Set from the start until the last step has been sent. */
  private route?: Route;
  private startedAt = 0;
  private lastValue?: number;

  constructor(private readonly plan: FadePlan) {
    this.ended = new Promise((resolve) => (this.resolve = resolve));
    this.author = plan.author;
  }

  get progress(): Signal<number> {
    return (this.shownTime ??= signal(this.time)).asReadonly();
  }

  begin(): void {
    const { parameter } = this.plan;
    this.watch(parameter);
    if (this.lifetime.closed || !parameter.state().waiting) return this.start();
    parameter.read().then(() => this.start(), this.fail);
  }

  /** It moves this parameter too. */
  watch(parameter: AuxParameter): void {
    if (!this.lanes.has(parameter)) this.lanes.set(parameter, new Lane(parameter, this));
  }

  /** Takes the step that is due. */
  tick(now: number): void {
    const { route, plan } = this;
    if (!route) return;
    const time = (now - this.startedAt) / plan.over;
    if (!(time < 1)) return this.finish();
    this.advance(time);
    for (const { echoes } of this.lanes.values()) if (!echoes.hasRoom(now)) return;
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
    if (over === 0) return this.finish();
    // A timer of its own, since a hidden tab slows a repeating one far more.
    const timer = setTimeout(() => this.finish(), over);
    lifetime.add(() => clearTimeout(timer));
  }

  private finish(): void {
    const { route } = this;
    if (!route) return;
    this.route = undefined;
    this.advance(1);
    void this.arriveAt(route(1));
  }

  private async arriveAt(goal: number): Promise<void> {
    const own = this.lanes.get(this.plan.parameter)!;
    const { lastWrite } = own;
    const answer = goal === this.lastValue ? undefined : this.write(goal);
    // It may have been refused before it became a write.
    if (own.lastWrite === lastWrite) await answer;
    const arrivals = await Promise.all([...this.lanes.values()].map((lane) => lane.arrival()));
    if (arrivals.every(Boolean)) this.end('done');
    else this.fail('The device has not confirmed its last step.');
  }

  private write(value: number): Promise<void> {
    const { parameter, author } = this.plan;
    this.lastValue = value;
    this.isWriting = true;
    const answer = parameter.set(value, { author });
    this.isWriting = false;
    return answer.catch(this.fail);
  }

  readonly fail = (cause: unknown): void => {
    if (this.lifetime.closed) return;
    const { address } = this.plan.parameter;
    const place = address === undefined ? 'A fade' : `The fade of "${address}"`;
    this.error = new Error(`${place} has failed. ${errorOf(cause).message}`, { cause });
    this.end('failed');
  };
}
