import type { AuxConfirm } from 'ngx-aux';

export interface Manners {
  /**
   * - `reply`: it echoes to all, as Ardour does.
   * - `report`: it acknowledges at once and reports `lag` later, as a cloud service does.
   * - `none`: it tells only other clients, as an X32 does, and the writer only what it changed.
   */
  readonly manner: AuxConfirm;
  readonly roundTrip: number;
  readonly lag?: number;
  readonly keeps?: 'all' | 'rounded' | 'clamped';
  /** It reports at most this often, and so skips echoes. */
  readonly reportGap?: number;
  /** It reports a write that changed nothing. */
  readonly repeats?: boolean;
  /** False gives `set` no promise. */
  readonly answers?: boolean;
}

/** One simulated parameter at the far end of a link that keeps the order of its messages. */
export class SimulatedDevice {
  isLocked = false;
  readonly written: number[] = [];

  private readonly observers = new Set<(value: number) => void>();
  private isReporting = false;
  /** What the writer's side of the device has; a cloud service's lags behind the truth. */
  private published: number;

  constructor(
    private readonly manners: Manners,
    public value: number,
  ) {
    this.published = value;
  }

  keep(value: number) {
    const { keeps = 'all' } = this.manners;
    return { all: value, rounded: Math.round(value), clamped: Math.min(value, 4) }[keeps];
  }

  observe(next: (value: number) => void) {
    let isOpen = true;
    const observer = (value: number) => isOpen && next(value);
    this.travel(() => {
      const { published } = this;
      this.observers.add(observer);
      this.travel(() => observer(published));
    });
    return () => void (isOpen = false);
  }

  set(value: number): Promise<void> | undefined {
    const { manner, answers = true } = this.manners;
    this.written.push(value);
    const answer = new Promise<void>((resolve, reject) =>
      this.travel(() => {
        const { isLocked } = this;
        if (!isLocked && manner !== 'none') this.change(value);
        if (!isLocked && manner === 'none') this.takeInSilence(value);
        this.travel(isLocked && answers ? () => reject(new Error('Locked.')) : resolve);
      }),
    );
    return answers ? answer : undefined;
  }

  /** A change by anyone who is reported to us. */
  change(value: number) {
    const { manner, lag = 1000, repeats } = this.manners;
    const kept = this.keep(value);
    if (kept === this.value && !repeats) return;
    this.value = kept;
    if (manner === 'report') setTimeout(() => this.publish(kept), lag);
    else this.publish(kept);
  }

  private takeInSilence(value: number) {
    this.value = this.published = this.keep(value);
    if (this.value !== value) this.report();
  }

  private publish(value: number) {
    const { reportGap } = this.manners;
    this.published = value;
    if (!reportGap) return this.report();
    if (!this.isReporting) setTimeout(() => this.report(), reportGap);
    this.isReporting = true;
  }

  private report() {
    const [value, observers] = [this.published, [...this.observers]];
    this.isReporting = false;
    this.travel(() => observers.forEach((observer) => observer(value)));
  }

  private travel(work: () => void) {
    setTimeout(work, this.manners.roundTrip / 2);
  }
}
