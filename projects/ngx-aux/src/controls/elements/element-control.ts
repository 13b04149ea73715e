import {
  EMPTY,
  Observable,
  defer,
  distinctUntilChanged,
  filter,
  fromEvent,
  map,
  merge,
  pairwise,
  startWith,
} from 'rxjs';
import { Touch } from '../../hold/hand';
import { DraftStep } from '../../hold/outbox';
import { sameValue } from '../../values/same-value';
import { Control, ControlOption } from '../control';
import { Gate } from '../gate';
import { Edit, ElementEdits, Watched } from './element-edits';
import { elementProperty } from './element-property';
import { ElementWishes } from './element-wishes';

/** A native input, a `select`, or any element with properties and change events. */
export class ElementControl implements Control {
  private readonly edits: ElementEdits;
  private readonly wishes: ElementWishes;
  private readonly gates = new Map<Watched, Gate>();

  /** @param report Hears of a number that the element goes on refusing. */
  constructor(
    private readonly element: Element,
    report: (error: unknown, option: string) => void,
  ) {
    this.edits = new ElementEdits(element);
    this.wishes = new ElementWishes(element, this.edits, report);
  }

  /** The events by which the element announces a user's change. */
  get changeEvents(): Set<string> {
    return this.edits.changeEvents;
  }

  option(name: string): ControlOption {
    const { byUser, byCode } = this.edits;
    const property = this.watch(name);
    const set = (value: unknown): void => this.wishes.set(name, property, value);
    const gate = this.gates.get(property) ?? new Gate(this.element, name, property.fit, set);
    this.gates.set(property, gate);
    const of = (edits: Observable<Edit>, prevented: boolean): Observable<Edit> =>
      edits.pipe(filter((edit) => edit.property === property && edit.prevented === prevented));
    return {
      set: gate.set,
      gate,
      snapshot: () => {
        const value = property.get();
        return () => set(value);
      },
      changes: (repeats) =>
        defer(() => {
          const renewals = repeats === 'all' ? this.renewals(property) : EMPTY;
          return of(merge(byUser, byCode, renewals), false).pipe(
            map(({ byUser }) => ({ value: property.known, byUser })),
            startWith({ value: property.get(), byUser: false }),
            distinctUntilChanged((a, b) => !repeats && sameValue(a.value, b.value)),
          );
        }),
      userChanges: () => of(byUser, false).pipe(map((edit) => edit.value)),
      attempts: () =>
        new Observable((subscriber) => {
          property.interceptors++;
          subscriber.add(() => property.interceptors--);
          return of(byUser, true).subscribe((edit) => subscriber.next(edit.value));
        }),
    };
  }

  events(name: string): Observable<unknown[]> {
    return fromEvent(this.element, name).pipe(map((event) => [event]));
  }

  touches(): Observable<Touch> {
    return defer(() => this.edits.touches.pipe(startWith(this.edits.touch.current)));
  }

  actions(): Observable<unknown> {
    return this.edits.byUser.pipe(filter((edit) => !edit.prevented));
  }

  drafts(): Observable<DraftStep> {
    return this.edits.drafts;
  }

  private watch(name: string): Watched {
    let watched = this.edits.watched.get(name);
    if (!watched) {
      const property = elementProperty(this.element, name);
      const known = property.get();
      watched = { ...property, known, seen: known, interceptors: 0 };
      this.edits.watched.set(name, watched);
    }
    return watched;
  }

  /** Each `change` event that no edit has led up to, as when a button is pressed again. */
  private renewals(property: Watched): Observable<Edit> {
    const announced = fromEvent(this.element, 'change').pipe(filter(() => !this.edits.isSetting));
    return merge(this.edits.byUser.pipe(map(() => false)), announced.pipe(map(() => true))).pipe(
      startWith(true),
      pairwise(),
      filter((lastTwo) => lastTwo.every(Boolean)),
      map(() => ({ property, value: property.known, byUser: true, prevented: false })),
    );
  }
}
