import { Subscription } from 'rxjs';
import { ValueObserver } from '../backend';
import { Session } from './session';

interface Watch {
  readonly path: string;
  readonly observer: ValueObserver;
  /** In the present session. */
  subscription?: Subscription;
}

/** The paths in use. They outlive a session, and each new one subscribes to exactly these. */
export class Watches {
  private readonly watches = new Set<Watch>();
  private session?: Pick<Session, 'observe'>;

  add(path: string, observer: ValueObserver): () => void {
    const watch: Watch = { path, observer };
    this.watches.add(watch);
    this.subscribe(watch);
    return () => {
      this.watches.delete(watch);
      watch.subscription?.unsubscribe();
    };
  }

  /** Moves every subscription to `session`, or to none. */
  moveTo(session: Pick<Session, 'observe'> | undefined): void {
    this.session = session;
    for (const watch of this.watches) {
      watch.subscription?.unsubscribe();
      watch.subscription = undefined;
    }
    for (const watch of this.watches) this.subscribe(watch);
  }

  private subscribe(watch: Watch): void {
    if (!this.session || watch.subscription) return;
    const subscription = (watch.subscription = new Subscription());
    try {
      subscription.add(this.session.observe(watch.path, watch.observer));
    } catch (error) {
      watch.observer.error(error);
    }
  }
}
