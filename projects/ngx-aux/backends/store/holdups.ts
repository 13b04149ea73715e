import { ɵLedger as Ledger } from 'ngx-aux';
import { BehaviorSubject, distinctUntilChanged, switchMap } from 'rxjs';
import { Countdown } from '../shared/countdown';
import { Urge } from '../shared/requesters';

/** The times in which a backend holds up the read of one address, and so is not silent. */
export class Holdups {
  readonly listenersChanged = new BehaviorSubject<void>(undefined);

  private count = 0;
  /** Each with the function that resumes it, while it is paused. */
  private readonly countdowns = new Map<Countdown, (() => void) | undefined>();

  /** @param changed Called when `isActive` has. */
  constructor(
    private readonly ledger: Ledger,
    private readonly changed: () => void,
  ) {}

  get isActive(): boolean {
    return this.count > 0;
  }

  /** Lasts until the returned function is called. */
  begin(urge?: Urge): () => void {
    if (this.count++ === 0) this.toggle();
    const holdup = this.listenersChanged
      .pipe(
        switchMap(() => (urge ? this.ledger.isInView() : [])),
        distinctUntilChanged(),
      )
      .subscribe(urge);
    holdup.add(() => --this.count === 0 && this.toggle());
    return () => holdup.unsubscribe();
  }

  /** Calls `expired` after so many ms with no holdup, unless the returned function comes first. */
  after(duration: number, expired: () => void): () => void {
    const countdown = new Countdown(duration, expired);
    this.countdowns.set(countdown, this.isActive ? countdown.pause() : undefined);
    return () => {
      this.countdowns.delete(countdown);
      countdown.cancel();
    };
  }

  private toggle(): void {
    for (const [countdown, resume] of this.countdowns) {
      this.countdowns.set(countdown, this.isActive ? countdown.pause() : void resume?.());
    }
    this.changed();
  }
}
