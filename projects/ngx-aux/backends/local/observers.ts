import { ɵsameValue as sameValue } from 'ngx-aux';
import { ValueObserver } from '../backend';

const UNREAD = Symbol('unread');

interface Watch {
  readonly path: string;
  readonly observer: ValueObserver;
  last: unknown;
}

/** The observers of a backend that has its data at hand. Each is told only of real changes. */
export class Observers {
  private readonly groups = new Map<string, Set<Watch>>();

  /** @param groupsOf The names under which a path is updated. */
  constructor(
    private readonly read: (path: string) => unknown,
    private readonly groupsOf: (path: string) => string[] = (path) => [path],
  ) {}

  readonly observe = (path: string, observer: ValueObserver): (() => void) => {
    const { groups } = this;
    const watch: Watch = { path, observer, last: UNREAD };
    const names = this.groupsOf(path);
    for (const name of names) groups.set(name, (groups.get(name) ?? new Set<Watch>()).add(watch));
    this.tell(watch);
    return () => {
      for (const name of names) {
        const group = groups.get(name);
        if (group?.delete(watch) && group.size === 0) groups.delete(name);
      }
    };
  };

  update(group: string): void {
    this.groups.get(group)?.forEach((watch) => this.tell(watch));
  }

  updateAll(): void {
    for (const group of [...this.groups.keys()]) this.update(group);
  }

  /** Makes the next update tell a group, whose subscribers may have seen other values meanwhile. */
  doubt(group: string): void {
    this.groups.get(group)?.forEach((watch) => (watch.last = UNREAD));
  }

  private tell(watch: Watch): void {
    let value: unknown;
    try {
      value = this.read(watch.path);
    } catch (error) {
      watch.last = UNREAD;
      return watch.observer.error(error);
    }
    if (!sameValue(value, watch.last)) watch.observer.next((watch.last = value));
  }
}
