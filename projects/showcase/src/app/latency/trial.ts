import { signal } from '@angular/core';
import { DynamicValue } from 'ngx-aux';
import { BehaviorSubject } from 'rxjs';

const START = -24;

/** One fader's slow device, and where hand, widget and device now stand. */
export class Trial {
  readonly jumps = signal(0);
  readonly now = { hand: START, widget: START, device: START };

  private readonly reports = new BehaviorSubject(START);
  readonly device = DynamicValue.from(this.reports, (value) => this.send(value));

  constructor(private readonly roundTrip: () => number) {}

  /** Sinks that are objects cause no change detection, as a function would. */
  readonly hand = { next: (value: number) => (this.now.hand = value) };
  readonly writes = { next: (value: number) => this.send((this.now.hand = value)) };
  readonly widget = {
    next: (value: number) => {
      this.now.widget = value;
      // A change by the user is announced as theirs just after it is made.
      queueMicrotask(() => value !== this.now.hand && this.jumps.update((count) => count + 1));
    },
  };

  private send(value: number): void {
    setTimeout(() => this.reports.next((this.now.device = value)), this.roundTrip());
  }
}
