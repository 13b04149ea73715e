import { Injectable, Injector, NgZone, inject, untracked } from '@angular/core';
import { Subscription } from 'rxjs';
import { AUX_CONFIG } from '../bindings/config';
import { AuxDescription } from '../descriptions/description';
import { Scale } from '../descriptions/scale';
import { scaleOf } from '../descriptions/scale-of';
import { errorAt } from '../errors/wording';
import { Target } from '../hold/target';
import { termsFrom } from '../hold/terms';
import { reportError } from '../rendering/report-error';
import { copyOf } from '../values/copy-value';
import { Roster } from '../values/roster';
import { sameValue } from '../values/same-value';
import { BackendAnswers } from './backend-answers';

/** What a `Described` needs of its application. */
interface Surroundings {
  settleOf(target: Target): number;
  scaleOf(description: AuxDescription): Scale;
  outside(work: () => void): void;
  report(error: unknown): void;
}

/** What is known of one target's meaning. */
export class Described {
  /** The bindings that convert by a description of their own. */
  readonly converters = new Set<object>();

  private readonly watchers = new Roster<() => void>();
  private readonly answers?: BackendAnswers;
  private given?: Scale;
  private told?: Scale;
  /** The backend's last answer, so that a repeat is neither built nor reported again. */
  private answer: unknown;
  private state: 'awaited' | 'overdue' | 'answered';
  private following?: Subscription;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly target: Target,
    private readonly surroundings: Surroundings,
  ) {
    const routes = target.routes?.();
    const fail = (cause: unknown): void =>
      surroundings.report(errorAt(`Cannot describe ${target.label}`, cause));
    this.answers = routes && new BackendAnswers(routes, fail);
    this.state = routes ? 'awaited' : 'answered';
    target.ledger.took = (written, reported) => (this.given ?? this.told)?.took(written, reported);
  }

  /** Whether it has no description, while a control converts its values by one of its own. */
  get isAmbiguous(): boolean {
    return this.converters.size > 0 && !this.scale;
  }

  /** Whether a description may yet come, so that the device's units are not known. */
  get isUnknown(): boolean {
    this.peek();
    return !this.given && this.state !== 'answered';
  }

  /** The application's description, or else the backend's. It is the same object until that changes. */
  get scale(): Scale | undefined {
    this.peek();
    return this.given ?? this.told;
  }

  /** Whether the backend has yet to answer, or to be registered. Watched, that ends after `settle`. */
  get isAwaited(): boolean {
    this.peek();
    return !this.given && this.state === 'awaited';
  }

  /** Whether the wait has ended with no answer, so that the device's units are not known. */
  get isOverdue(): boolean {
    this.peek();
    return !this.given && this.state === 'overdue';
  }

  /** Describes the target in place of its backend. Throws for a description that makes no sense. */
  give(description: AuxDescription): void {
    if (this.given && sameValue(this.given.description, description)) return;
    try {
      this.given = scaleOf(description);
    } catch (error) {
      throw errorAt(this.target.label, error);
    }
    this.tell();
  }

  /** Calls `changed` on each later change of `scale` or `isAwaited`, until this is undone. */
  watch(changed: () => void): () => void {
    const watcher = (): void => changed();
    if (this.watchers.size === 0) this.follow(true);
    this.watchers.add(watcher);
    return () => {
      if (this.watchers.delete(watcher) && this.watchers.size === 0) this.unfollow();
    };
  }

  private peek(): void {
    if (this.following || this.given || !this.answers) return;
    this.follow(false);
    this.unfollow();
  }

  private follow(isWatched: boolean): void {
    const following = (this.following = new Subscription());
    let isFirst = true;
    const hear = (answer: unknown): void => {
      // A glance does not begin the wait anew.
      const isStillOverdue = isFirst && !isWatched && this.state === 'overdue';
      isFirst = false;
      if (answer !== null) this.take(answer);
      else if (!isStillOverdue) this.wait(isWatched);
    };
    this.surroundings.outside(() => {
      const { answers } = this;
      following.add(answers?.follow(hear));
      if (answers && isFirst) hear(null);
    });
  }

  private unfollow(): void {
    clearTimeout(this.timer);
    this.surroundings.outside(() => this.following?.unsubscribe());
    this.following = undefined;
  }

  private wait(isWatched: boolean): void {
    const { surroundings, target } = this;
    this.answer = undefined;
    clearTimeout(this.timer);
    if (isWatched) {
      const giveUp = (): void => this.become('overdue', undefined);
      surroundings.outside(() => (this.timer = setTimeout(giveUp, surroundings.settleOf(target))));
    }
    this.become('awaited', undefined);
  }

  private take(answer: unknown): void {
    clearTimeout(this.timer);
    if (this.state === 'answered' && sameValue(answer, this.answer)) return;
    this.answer = answer;
    let scale: Scale | undefined;
    try {
      if (answer !== undefined) scale = this.surroundings.scaleOf(answer as AuxDescription);
    } catch (error) {
      this.surroundings.report(errorAt(this.target.label, error));
    }
    this.become('answered', scale);
  }

  private become(state: Described['state'], scale: Scale | undefined): void {
    if (state === this.state && scale === this.told) return;
    this.state = state;
    this.told = scale;
    if (!this.given) this.tell();
  }

  private tell(): void {
    for (const watcher of this.watchers.all) {
      try {
        watcher();
      } catch (error) {
        this.surroundings.report(errorAt(this.target.label, error));
      }
    }
  }
}

/** Keeps one `Described` for each ledger, since an address may have many `Target` objects. */
@Injectable({ providedIn: 'root' })
export class Descriptions {
  private readonly known = new WeakMap<object, Described>();
  private readonly scales = new WeakMap<AuxDescription, { copy: unknown; scale: Scale }>();
  private readonly surroundings: Surroundings;

  constructor() {
    const [injector, zone, config] = [inject(Injector), inject(NgZone), inject(AUX_CONFIG)];
    this.surroundings = {
      settleOf: ({ settle }) => termsFrom(config, { settle }).settle,
      scaleOf: (description) => this.sharedScale(description),
      outside: (work) => zone.runOutsideAngular(() => untracked(work)),
      report: (error) => reportError(injector, error),
    };
  }

  of(target: Target): Described {
    let described = this.known.get(target.ledger);
    if (!described)
      this.known.set(target.ledger, (described = new Described(target, this.surroundings)));
    return described;
  }

  /** A desk has one description for all its meters, and their values are converted faster by one scale. */
  private sharedScale(description: AuxDescription): Scale {
    const known = this.scales.get(description);
    if (known && sameValue(known.copy, description)) return known.scale;
    const scale = scaleOf(description);
    this.scales.set(description, { copy: copyOf(description), scale });
    return scale;
  }
}
