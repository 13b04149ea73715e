import { AuxConfirm, ɵFollower as Follower, ɵWrite as Write } from 'ngx-aux';
import { Observable, map, startWith } from 'rxjs';
import { Entry } from './entry';
import { Route } from './registry';
import { Silence } from './silence';
import { write } from './write';

/** An address as the directives see it. */
export class AddressTarget {
  readonly isAddress = true;

  constructor(readonly entry: Entry) {}

  get ledger(): Entry['ledger'] {
    return this.entry.ledger;
  }

  get label(): string {
    return this.entry.label;
  }

  get isAwaited(): boolean {
    return this.entry.feed.isAwaited;
  }

  get isStale(): boolean {
    return this.entry.isStale || this.entry.feed.error !== undefined;
  }

  get isUncertain(): boolean {
    return this.entry.feed.isUncertain;
  }

  get confirm(): AuxConfirm | undefined {
    return this.entry.backend?.confirm;
  }

  get settle(): number | undefined {
    return this.entry.backend?.settle;
  }

  get terms(): Write['terms'] {
    return this.entry.terms;
  }

  get readError(): unknown {
    return this.entry.feed.error;
  }

  peek(): unknown {
    return this.entry.owner.environment.outside(() => this.entry.read());
  }

  refreshed(): Promise<unknown> | undefined {
    const { entry } = this;
    return entry.isPolled ? entry.poller.refresh(entry.isStale) : undefined;
  }

  waitLeft(settle: number): number {
    const { feed } = this.entry;
    const silence = (feed.silence ??= new Silence());
    silence.count(feed.couldReport && !feed.isHeldUp);
    const left = settle - silence.lasted;
    return left > 0 && feed.isHeldUp ? Infinity : left;
  }

  afterWaiting(duration: number, expired: () => void): () => void {
    return this.entry.feed.holdups.after(duration, expired);
  }

  ignoredInput(): void {
    const { silence } = this.entry.feed;
    if (silence) silence.hasIgnored = true;
  }

  stayedSilent(settle: number, report: (error: unknown) => void): void {
    const { silence, couldReport } = this.entry.feed;
    if (!silence?.hasIgnored || silence.isTold) return;
    silence.isTold = true;
    const problem = `reported no value within ${settle} ms, and the user's input was ignored meanwhile.`;
    const remedy = couldReport
      ? 'Check the address. If it never reports, bind it with "writeonly: true"; if it is slow, raise "settle".'
      : 'Its device is not connected.';
    report(new Error(`${this.label} ${problem} ${remedy}`));
  }

  routes(): Observable<Route | undefined> {
    const {
      owner: { registry },
      address,
    } = this.entry;
    return registry.changes.pipe(
      startWith(0),
      map(() => registry.route(address)),
    );
  }

  follow(follower: Follower): () => void {
    return this.entry.listen(follower);
  }

  write(value: unknown, terms: Write['terms']): Promise<unknown> {
    return write(this.entry, value, {}, terms);
  }
}
