import { signal } from '@angular/core';
import { AuxConfirm, DynamicValue } from 'ngx-aux';
import { BehaviorSubject, firstValueFrom, timer } from 'rxjs';
import { LAG } from './manners';

const START = -24;

/** One fader's simulated device, and where hand, widget and device now stand. */
export class Trial {
  readonly jumps = signal(0);
  readonly now = { hand: START, widget: START, device: START };

  private readonly reports = new BehaviorSubject(START);
  readonly device = DynamicValue.from(this.reports, (value) => this.send(value));
  /** A fader takes its range and its first value in steps, and none of those is a jump. */
  private isTouched = false;

  constructor(
    private readonly roundTrip: () => number,
    private readonly manner: () => AuxConfirm,
  ) {}

  /** Sinks that are objects cause no change detection, as a function would. */
  readonly hand = {
    next: (value: number) => {
      this.now.hand = value;
      this.isTouched = true;
    },
  };
  readonly writes = {
    next: (value: number) => {
      this.hand.next(value);
      void this.send(value);
    },
  };
  readonly widget = {
    next: (value: number) => {
      this.now.widget = value;
      // A change by the user is announced as theirs just after it is made.
      queueMicrotask(() => {
        if (this.isTouched && value !== this.now.hand) this.jumps.update((count) => count + 1);
      });
    },
  };

  private async send(value: number): Promise<void> {
    const manner = this.manner();
    await firstValueFrom(timer(this.roundTrip()));
    this.now.device = value;
    if (manner === 'reply') this.reports.next(value);
    if (manner === 'report') setTimeout(() => this.reports.next(value), LAG);
  }
}
