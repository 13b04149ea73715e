import { Injectable, Signal, inject, signal } from '@angular/core';
import { AuxAuthor, AuxParameter } from 'ngx-aux';
import { Subscription, interval, timer } from 'rxjs';
import { RunningFades } from '../fades/running-fades';
import { isNamed } from '../shared/authors';
import { Surroundings } from '../shared/surroundings';
import { Change } from './change';
import { AuxOutcome, AuxResult } from './outcomes';
import { Timing, recallBackend } from './safe-order';
import { stripsOf } from './strips';

/** Between two values of a recall's progress, in ms. */
const PROGRESS_GAP = 40;

/** How many addresses an error names. */
const MAX_NAMED = 5;

/** A value for a parameter that has an address. */
export interface Goal {
  readonly parameter: AuxParameter;
  readonly deviceValue: unknown;
  /** Why it is to be left alone. */
  readonly outcome?: AuxOutcome;
  /** Whether a value may be overwritten. Left out, any may. */
  isExpected?(current: unknown): boolean;
}

export interface TransitionOptions {
  readonly author: AuxAuthor;
  readonly over: number;
  readonly curve: (time: number) => number;
  /** Is asked of each goal whose description has come late. If it throws, nothing is written. */
  checkLate?(parameter: AuxParameter, deviceValue: unknown): void;
}

/** Many parameters on their way to new values, as in a recall or an undo. */
export interface Transition {
  readonly changes: readonly Change[];
  readonly ended: Promise<AuxResult>;
  readonly progress: Signal<number>;
  cancel(): void;
}

/** Runs transitions. Where two want the same parameter, the later wins. */
@Injectable({ providedIn: 'root' })
export class Transitions {
  private readonly surroundings = inject(Surroundings);
  private readonly fades = inject(RunningFades);
  private readonly claims = new Map<AuxParameter, Change>();

  constructor() {
    const { starts, parameters } = this.surroundings;
    // A later fade wins as it is asked for, and not only when it has read its value and writes.
    starts.subscribe(({ author, addresses: [address] }) => {
      if (this.claims.size === 0 || address === undefined || !isNamed(author, 'fade')) return;
      this.claims.get(parameters.get(address))?.end('replaced');
    });
  }

  /** The changes that have no outcome yet. */
  get running(): Change[] {
    return [...this.claims.values()];
  }

  /** Call it outside Angular's zone. */
  start(goals: readonly Goal[], { author, over, curve, checkLate }: TransitionOptions): Transition {
    const context = { author, curve, fades: this.fades };
    const lifetime = new Subscription();
    const changes = goals.map(({ parameter, deviceValue, outcome, isExpected }) => {
      const change = new Change(parameter, deviceValue, context, isExpected);
      if (outcome) change.end(outcome);
      return change;
    });
    const active = changes.filter((change) => !change.outcome);
    // A level that somebody else is moving still decides whether its channel may open.
    const involved = changes.filter(({ outcome }) => !outcome || outcome === 'replaced');
    // One function for all, since a subscription searches its list at each removal.
    const stops = active.map((change) => this.claim(change).begin());
    lifetime.add(() => stops.forEach((stop) => stop()));
    const cancel = (): void => active.forEach((change) => change.end('cancelled'));
    this.surroundings.start({
      author,
      addresses: active.map((it) => it.address),
      lifetime,
      cancel,
    });

    const progress = signal(0);
    const timing = over > 0 ? timingOf(over, lifetime, (time) => progress.set(time)) : undefined;
    this.run(involved, timing, checkLate).catch((error: unknown) =>
      active.forEach((it) => it.end('failed', error)),
    );
    const ends = active.map((change) => new Promise<void>((ended) => change.lifetime.add(ended)));
    const ended = Promise.all(ends).then(() => {
      lifetime.unsubscribe();
      progress.set(1);
      return this.resultOf(changes, author);
    });
    return { changes, ended, progress: progress.asReadonly(), cancel };
  }

  private claim(change: Change): Change {
    const { claims } = this;
    const { parameter } = change;
    claims.get(parameter)?.end('replaced');
    claims.set(parameter, change);
    change.lifetime.add(() => claims.delete(parameter));
    return change;
  }

  private async run(
    changes: readonly Change[],
    timing?: Timing,
    checkLate?: TransitionOptions['checkLate'],
  ): Promise<void> {
    const describe = (change: Change): Promise<unknown> =>
      change.parameter.whenDescribed().catch((error: unknown) => change.end('failed', error));
    const undescribed = changes.filter(({ parameter }) => !parameter.scale());
    await Promise.all(undescribed.map(describe));
    for (const { parameter, wanted } of undescribed) checkLate?.(parameter, wanted);
    // It may be the level of any channel.
    const unknown = changes.find((it) => it.outcome === 'failed' && !it.parameter.scale());
    const strips = stripsOf(changes);
    for (const gate of unknown ? changes : []) {
      if (
        !gate.isGate ||
        gate.wantsSilence ||
        gate.isSilent === false ||
        !isNeighbour(gate, unknown!)
      )
        continue;
      gate.end('blocked', `It stays closed, since "${unknown!.address}" is not described.`);
    }
    await Promise.all(strips.map((backend) => recallBackend(backend, timing)));
  }

  private resultOf(changes: readonly Change[], { name }: AuxAuthor): AuxResult {
    const failed = changes.filter(({ error }) => error);
    const cause = failed.find(({ outcome }) => outcome === 'failed')?.error;
    if (cause) {
      const named = failed
        .slice(0, MAX_NAMED)
        .map(({ address }) => `"${address}"`)
        .join(', ');
      const more = failed.length > MAX_NAMED ? ` and ${failed.length - MAX_NAMED} more` : '';
      this.surroundings.report(
        new Error(`The ${name} has failed at ${named}${more}. ${cause.message}`, { cause }),
      );
    }
    return {
      outcomes: Object.fromEntries(changes.map((it) => [it.address, it.outcome!])),
      errors: Object.fromEntries(failed.map((it) => [it.address, it.error!])),
    };
  }
}

function isNeighbour(a: Change, b: Change): boolean {
  return a.address.split(':', 1)[0] === b.address.split(':', 1)[0];
}

function timingOf(over: number, lifetime: Subscription, tell: (time: number) => void): Timing {
  const end = performance.now() + over;
  const left = (): number => Math.max(end - performance.now(), 0);
  lifetime.add(interval(PROGRESS_GAP).subscribe(() => tell(1 - left() / over)));
  return {
    isUp: new Promise((resolve) => lifetime.add(timer(over).subscribe(resolve))),
    // A fade that had to wait for a slow link must not turn into a jump.
    left: () => Math.max(left(), over / 2),
  };
}
