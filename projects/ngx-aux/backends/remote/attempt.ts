import { Subject, Subscription, asyncScheduler, interval, throttleTime, timer } from 'rxjs';
import { PathFilter } from '../backend';
import { stopwatch } from '../shared/stopwatch';
import { SessionHost, Session } from './session';

/** The link is checked this many times in a timeout, and is lost after three silent checks. */
const CHECKS = 5;
const SILENT_CHECKS = 3;

/** Devices forget a client after a time of their own, whatever our timeout is. In ms. */
const MAX_RENEWAL_GAP = 2000;

/** How long a device is taken to remember a renewal, unless its protocol knows. In ms. */
const USUAL_LEASE = 5000;

/** A page that has stood still gets the messages that were kept for it within this time, in ms. */
const BACKLOG = 100;

/** A broker may drop a client that says nothing for 90 s, and a hidden tab's timer may add 60. In ms. */
const MAX_PING_GAP = 15_000;

/** After this many different faults, a session reports no more. */
const MAX_REPORTS = 20;

export interface AttemptEvents {
  opened(session: Session): void;
  /** The session has lasted for a while. */
  proven(): void;
  resync(session: Session, isOutdated?: PathFilter): void;
  outdated(isAffected: PathFilter): void;
  reassigned(isAffected: PathFilter): void;
  report(problem: string): void;
  refused(path: string, reason: unknown): void;
  lost(reason: unknown): void;
}

/** One session, from the attempt to open it until it is lost, goes silent or is closed. */
export class Attempt implements SessionHost {
  readonly lifetime = new Subscription();

  private readonly opening: Subscription;
  private readonly resyncs = new Subject<void>();
  private readonly reported = new Set<string>();
  private session?: Session;
  private sinceRenewal = stopwatch();
  private silentChecks = 0;
  private pingedAt = performance.now();

  constructor(
    readonly timeout: number,
    private readonly events: AttemptEvents,
  ) {
    this.opening = timer(timeout).subscribe(() => this.lost(`No session opened in ${timeout} ms.`));
    this.lifetime.add(this.opening);
  }

  opened(session: Session): void {
    if (this.opening.closed) return;
    this.opening.unsubscribe();
    this.session = session;
    this.sinceRenewal = stopwatch();
    // Checks are counted, not timed, so that a frozen or throttled page is not taken for silence.
    this.lifetime.add(interval(this.timeout / CHECKS).subscribe(() => this.check(session)));
    if (session.renew) {
      const gap = Math.min(this.timeout / CHECKS, MAX_RENEWAL_GAP);
      this.lifetime.add(interval(gap).subscribe(() => this.orLose(() => this.renew(session))));
    }
    // Throttled, since what was missed may be missed again each time.
    this.lifetime.add(
      this.resyncs
        .pipe(throttleTime(this.timeout / 2, asyncScheduler, { leading: true, trailing: true }))
        .subscribe(() => this.orLose(() => this.events.resync(session))),
    );
    this.events.opened(session);
  }

  heard(): void {
    this.silentChecks = -1;
  }

  lost(reason: unknown): void {
    if (this.lifetime.closed) return;
    try {
      this.lifetime.unsubscribe();
    } finally {
      this.events.lost(reason);
    }
  }

  report(problem: string): void {
    const { reported } = this;
    if (this.lifetime.closed || reported.has(problem) || reported.size >= MAX_REPORTS) return;
    reported.add(problem);
    const isLast = reported.size === MAX_REPORTS;
    this.events.report(
      isLast ? `${problem} Further faults of this session go unreported.` : problem,
    );
  }

  refused(path: string, reason: unknown): void {
    if (!this.lifetime.closed) this.events.refused(path, reason);
  }

  resync(): void {
    this.resyncs.next();
  }

  outdate(isAffected: PathFilter): void {
    const { session, events } = this;
    if (!session || this.lifetime.closed) return;
    events.outdated(isAffected);
    this.orLose(() => events.resync(session, isAffected));
  }

  reassign(isAffected: PathFilter): void {
    if (!this.session || this.lifetime.closed) return;
    this.events.reassigned(isAffected);
    this.outdate(isAffected);
  }

  private renew(session: Session): void {
    const hasLapsed = this.sinceRenewal() > (session.lease ?? USUAL_LEASE);
    this.sinceRenewal = stopwatch();
    session.renew?.();
    if (!hasLapsed || this.lifetime.closed) return;
    this.events.outdated(() => true);
    // The messages that were kept are old, and must not pass for the answers.
    this.lifetime.add(timer(BACKLOG).subscribe(() => this.outdate(() => true)));
  }

  private check(session: Session): void {
    if (++this.silentChecks >= SILENT_CHECKS) return this.lost('The other end has gone silent.');
    if (this.silentChecks === 0) this.events.proven();
    // The other end wants to hear from us too, however much it has to say itself.
    const isOverdue = performance.now() - this.pingedAt >= Math.min(this.timeout, MAX_PING_GAP);
    if (this.silentChecks === 0 && !isOverdue) return;
    this.pingedAt = performance.now();
    this.orLose(() => session.ping());
  }

  private orLose(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.lost(error);
    }
  }
}
