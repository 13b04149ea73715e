import {
  Observable,
  ReplaySubject,
  Subject,
  defer,
  distinctUntilChanged,
  map,
  mergeMap,
  startWith,
} from 'rxjs';
import { Grip } from '../wiring/controls';

export type Touches = ReturnType<Grip['touches']>;

/** The members of a compound in which a hand holds one of its slots, or all of them. */
export class MembersGrip implements Grip {
  readonly acts = new Subject<void>();

  private readonly members = new ReplaySubject<Touches>();
  private readonly known = new Set<Touches>();

  /** Adds a member, even while the grip is followed. */
  add(touches: Touches): void {
    if (this.known.has(touches)) return;
    this.known.add(touches);
    this.members.next(touches);
  }

  touches(): Touches {
    return defer(() => {
      const held = new Map<Touches, unknown>();
      const strongest = (): boolean | 'keys' =>
        [...held.values()].includes(true) || (held.size > 0 && 'keys');
      const note = (member: Touches, touch: unknown): unknown =>
        touch ? held.set(member, touch) : held.delete(member);
      return this.members.pipe(
        mergeMap((member) => member.pipe(map((touch) => note(member, touch)))),
        startWith(undefined),
        map(strongest),
      );
    }).pipe(distinctUntilChanged());
  }

  actions(): Observable<unknown> {
    return this.acts;
  }
}
