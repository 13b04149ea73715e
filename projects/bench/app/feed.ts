import { Injectable } from '@angular/core';
import { AuxDescription } from 'ngx-aux';
import { Backend, ValueObserver } from 'ngx-aux/backends';

/** An X32's law, on a device that carries positions. */
export const FADER_LAW: AuxDescription = {
  unit: 'dB',
  // prettier-ignore
  law: [[0, -90], [0.0625, -60], [0.25, -30], [0.5, -10], [1, 10]],
  silent: 0,
  device: 'position',
};

/** A backend that reports what the benchmark tells it to. */
@Injectable({ providedIn: 'root' })
export class Feed implements Backend {
  readonly observers = new Map<string, ValueObserver>();

  describe(): AuxDescription {
    return FADER_LAW;
  }

  observe(path: string, observer: ValueObserver): () => void {
    this.observers.set(path, observer);
    observer.next(0);
    return () => this.observers.delete(path);
  }
}
