import { Injectable, OnDestroy } from '@angular/core';

/** A text for screen readers is renewed no more often than this, in ms. */
const INTERVAL = 200;

/** One control's text. */
export interface ValueText {
  /** Call when its value has changed. It is on the way of every value. */
  readonly changed: () => void;
  stop(): void;
}

/** Paces the values' texts with one timer, since to word each reading of a meter would cost more than to show it. */
@Injectable({ providedIn: 'root' })
export class ValueTexts implements OnDestroy {
  /** What ends the pause of each text that has lately been renewed. */
  private resting: (() => void)[] = [];
  private timer?: ReturnType<typeof setTimeout>;

  /** Make it, and call it, outside Angular's zone. */
  pace(renew: () => void): ValueText {
    let state: 'idle' | 'resting' | 'due' | 'stopped' = 'idle';
    const wake = (): void => {
      if (state === 'due') begin();
      else if (state === 'resting') state = 'idle';
    };
    const begin = (): void => {
      state = 'resting';
      this.resting.push(wake);
      this.timer ??= setTimeout(() => this.wakeAll(), INTERVAL);
      renew();
    };
    return {
      changed() {
        if (state === 'resting') state = 'due';
        else if (state === 'idle') begin();
      },
      stop: () => void (state = 'stopped'),
    };
  }

  ngOnDestroy(): void {
    clearTimeout(this.timer);
  }

  private wakeAll(): void {
    const { resting } = this;
    this.resting = [];
    this.timer = undefined;
    for (const wake of resting) wake();
  }
}
