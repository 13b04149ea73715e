import { Injectable, signal } from '@angular/core';
import { BehaviorSubject, Observable, interval, map } from 'rxjs';

/** One setting of the device. What is sent to it comes back after the link's round trip. */
export class Parameter<T> {
  readonly reported: BehaviorSubject<T>;

  constructor(
    initial: T,
    private readonly roundTrip: () => number,
  ) {
    this.reported = new BehaviorSubject(initial);
  }

  next(value: T): void {
    setTimeout(() => this.reported.next(value), this.roundTrip());
  }
}

export interface Channel {
  readonly name: string;
  readonly gain: Parameter<number>;
  readonly pan: Parameter<number>;
  readonly mute: Parameter<boolean>;
  readonly level: Observable<number>;
}

const GAINS = {
  Kick: -4,
  Snare: -7,
  Hats: -16,
  Bass: -5,
  Guitar: -11,
  Keys: -13,
  Vocal: 0,
  Choir: -19,
};

/** A mixer in the page, behind a link as slow as you like. */
@Injectable({ providedIn: 'root' })
export class Device {
  readonly roundTrip = signal(150);

  readonly channels = Object.entries(GAINS).map(([name, gain], index): Channel => {
    const channel = {
      name,
      gain: this.parameter(gain),
      pan: this.parameter(0),
      mute: this.parameter(false),
    };
    const level = (tick: number): number =>
      channel.mute.reported.value
        ? -Infinity
        : channel.gain.reported.value - 3 - ((tick * (index + 2)) % 48) / 3;
    return { ...channel, level: interval(33).pipe(map(level)) };
  });

  readonly bands = [
    [90, 5],
    [450, -6],
    [2500, 4],
    [9000, 7],
  ].map(([freq, gain]) => ({
    freq: this.parameter(freq),
    gain: this.parameter(gain),
  }));

  private parameter<T>(initial: T): Parameter<T> {
    return new Parameter(initial, this.roundTrip);
  }
}
