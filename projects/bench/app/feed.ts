import { Injectable } from '@angular/core';
import { Backend, ValueObserver } from 'ngx-aux/backends';

/** A backend that reports what the benchmark tells it to. */
@Injectable({ providedIn: 'root' })
export class Feed implements Backend {
  readonly observers = new Map<string, ValueObserver>();

  observe(path: string, observer: ValueObserver): () => void {
    this.observers.set(path, observer);
    observer.next(0);
    return () => this.observers.delete(path);
  }
}
