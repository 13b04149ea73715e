import { Subscription } from 'rxjs';
import { ValueObserver } from '../backend';
import { Session } from './session';

/** The observers of one path, and its subscription in the present session. */
class Watch implements ValueObserver {
  observers: readonly ValueObserver[] = [];
  last: unknown;
  subscription?: Subscription;

  next(value: unknown): void {
    this.last = value;
    for (const observer of this.observers) observer.next(value);
  }

  error(error: unknown): void {
    for (const observer of this.observers) observer.error(error);
  }
}

/** The paths in use. They outlive a session, and each new one subscribes to exactly these. */
export class Watches {
  private readonly watches = new Map<string, Watch>();
  private session?: Session;

  add(path: string, observer: ValueObserver): () => void {
    const watch = this.watches.get(path) ?? new Watch();
    this.watches.set(path, watch);
    watch.observers = [...watch.observers, observer];
    if (watch.last !== undefined) observer.next(watch.last);
    this.subscribe(path, watch);
    return () => {
      watch.observers = watch.observers.filter((other) => other !== observer);
      if (watch.observers.length > 0 || this.watches.get(path) !== watch) return;
      this.watches.delete(path);
      watch.subscription?.unsubscribe();
    };
  }

  /** Moves every subscription to `session`, or to none. */
  moveTo(session: Session | undefined): void {
    this.session = session;
    for (const watch of this.watches.values()) {
      watch.subscription?.unsubscribe();
      watch.subscription = watch.last = undefined;
    }
    for (const [path, watch] of this.watches) this.subscribe(path, watch);
  }

  private subscribe(path: string, watch: Watch): void {
    if (!this.session || watch.subscription) return;
    const subscription = (watch.subscription = new Subscription());
    try {
      subscription.add(this.session.observe(path, watch));
    } catch (error) {
      watch.error(error);
    }
  }
}
