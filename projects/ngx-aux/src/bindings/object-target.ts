import { NgZone, isSignal, untracked } from '@angular/core';
import { Subscription } from 'rxjs';
import { hasMethod } from '../errors/checks';
import { Follower, Journal, Ledger, LedgerKeeper } from '../hold/ledger';
import { Target } from '../hold/target';
import { WriteTerms } from '../hold/terms';
import { SourcedValue, WriteRecorder } from '../values/dynamic-value';
import { originOf } from '../values/origins';
import { AddressedValue } from './addresses';
import { sourceValues } from './sources';

/** What an object target needs of its application. */
export interface TargetContext {
  readonly zone: NgZone;
  readonly config: Partial<WriteTerms>;
  readonly journal: Journal;
  /** The targets that stay subscribed with no control, and so must be closed with it. Gone once it is. */
  standing?: Set<ObjectTarget>;
}

/** A subject, signal or dynamic value as a target, with one subscription for all its controls. */
export class ObjectTarget implements Target, LedgerKeeper {
  readonly ledger: Ledger;
  readonly isAddress = false;
  readonly isAwaited = false;
  isStale = false;

  private reports?: Subscription;
  private isSubscribing = false;
  /** Whether the ledger's value is a write that the object knows nothing of. */
  private isStanding = false;
  private isWritingItself = false;

  constructor(
    readonly object: object,
    readonly label: string,
    private readonly context: TargetContext,
  ) {
    this.ledger = new Ledger(this, context.journal);
  }

  get terms(): WriteTerms {
    return this.ledger.termsForCode(this.context.config);
  }

  get origin(): Target | undefined {
    const { target } = Object(originOf(this.object)) as Partial<AddressedValue>;
    return target?.isAddress ? target : undefined;
  }

  get isObserved(): boolean {
    return this.reports !== undefined;
  }

  follow(follower: Follower): () => void {
    this.ledger.follow(follower);
    // One that has failed is tried again for a new control.
    if (!this.reports || this.reports.closed) this.subscribe();
    return () => {
      this.ledger.unfollow(follower);
      this.rest();
    };
  }

  write(value: unknown, terms: WriteTerms): unknown {
    return this.enter(value, terms, (admitted) => this.send(admitted));
  }

  /** As the object's observer. */
  next(value: unknown): void {
    const { isStanding } = this;
    this.isStanding = false;
    this.ledger.report(value, this.isSubscribing);
    if (isStanding) this.rest();
  }

  error(error: unknown): void {
    this.reports?.unsubscribe();
    for (const follower of this.ledger.followers.all) follower.ended?.(error);
  }

  assumed(): void {
    this.isStanding = true;
  }

  close(): void {
    const { reports } = this;
    this.reports = undefined;
    this.context.standing?.delete(this);
    this.recorders?.delete(this.record);
    reports?.unsubscribe();
    this.ledger.forget();
  }

  /** Only in `DynamicValue.from` is a write from code apart from its report, and within reach. */
  private get recorders(): Set<WriteRecorder> | undefined {
    const { object } = this;
    return object.constructor === SourcedValue
      ? (object as SourcedValue<unknown>).recorders
      : undefined;
  }

  private subscribe(): void {
    const reports = (this.reports = new Subscription());
    this.recorders?.add(this.record);
    this.isSubscribing = true;
    try {
      reports.add(sourceValues(this.object, this.context.zone).subscribe(this));
    } finally {
      this.isSubscribing = false;
    }
    reports.add(
      originOf(this.object)?.stale$.subscribe((isStale) => {
        this.isStale = isStale;
        this.ledger.announce();
      }),
    );
  }

  private rest(): void {
    if (this.ledger.followers.size > 0) return;
    // A new subscription would replay the value from before the write, as if that were news.
    if (this.isStanding && this.context.standing) this.context.standing.add(this);
    else this.close();
  }

  private enter(value: unknown, terms: WriteTerms, send: (value: unknown) => unknown): unknown {
    const { ledger } = this;
    return untracked(() =>
      ledger.write(ledger.admit(value, terms.author), terms, (write) => send(write.value)),
    );
  }

  private send(value: unknown): unknown {
    const { object } = this;
    if (!hasMethod(object, 'set')) return (object as { next(value: unknown): unknown }).next(value);
    this.isWritingItself = true;
    try {
      const answer = object.set(value);
      // A signal tells only later, and not at all if it keeps its value.
      if (isSignal(object) && this.isObserved) this.next(object());
      return answer;
    } finally {
      this.isWritingItself = false;
    }
  }

  private readonly record: WriteRecorder = (value, send) => {
    const { isWritingItself } = this;
    const { zone } = this.context;
    this.isWritingItself = false;
    if (isWritingItself) return send(value);
    const sendAsCalled = NgZone.isInAngularZone()
      ? (admitted: unknown) => zone.run(() => send(admitted))
      : send;
    const answer = zone.runOutsideAngular(() => this.enter(value, this.terms, sendAsCalled));
    // The ledger has handled the answer, so an ignored refusal would otherwise go unnoticed.
    return hasMethod(answer, 'then') ? Promise.resolve(answer).then() : answer;
  };
}
