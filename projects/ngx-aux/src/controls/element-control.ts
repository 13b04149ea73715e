import {
  EMPTY,
  Observable,
  Subject,
  combineLatest,
  defer,
  distinctUntilChanged,
  filter,
  fromEvent,
  map,
  merge,
  pairwise,
  share,
  startWith,
} from 'rxjs';
import { sameValue } from '../values/same-value';
import { Control, ControlOption, OptionChange } from './control';
import { ElementProperty, elementProperty } from './element-property';
import { pointerDown } from './pointer';
import { typingIn } from './typing';

/** Events that come before a user's change. */
const APPROACH = ['pointerdown', 'keydown', 'wheel', 'focusin'];

/** A property that some binding uses. */
interface Watched extends ElementProperty {
  /** Its value when last looked at: an event is a change only if the value differs from this. */
  known: unknown;
  interceptors: number;
}

interface Edit extends OptionChange {
  readonly property: Watched;
  readonly prevented: boolean;
}

/** A native input, a `select`, or any element with properties and change events. */
export class ElementControl implements Control {
  /** The events by which the element announces a user's change. */
  readonly changeEvents = new Set(['input', 'change']);

  private readonly watched = new Map<string, Watched>();
  private readonly ownEdits = new Subject<Edit>();
  private readonly userEdits = new Observable<Edit>((subscriber) => {
    const heard = merge(...[...this.changeEvents].map((type) => fromEvent(this.element, type)));
    const approached = merge(
      ...APPROACH.map((type) => fromEvent(this.element, type, { capture: true, passive: true })),
    );
    // Code may have set a property since we last looked.
    subscriber.add(approached.subscribe(() => this.look()));
    subscriber.add(
      heard.subscribe(() => this.findEdits().forEach((edit) => subscriber.next(edit))),
    );
  }).pipe(share());

  /** Sets under way. Some elements announce those as if the user had made them. */
  private setting = 0;
  /** The `value` last asked for, until the user changes it. */
  private wanted?: { value: unknown };
  private bounds?: MutationObserver;

  constructor(private readonly element: Element) {}

  option(name: string): ControlOption {
    const property = this.watch(name);
    const of = (edits: Observable<Edit>, prevented: boolean): Observable<Edit> =>
      edits.pipe(filter((edit) => edit.property === property && edit.prevented === prevented));
    return {
      set: (value) => this.set(name, property, value),
      snapshot: () => {
        const value = property.get();
        return () => this.set(name, property, value);
      },
      changes: (repeats) =>
        defer(() => {
          const renewals = repeats === 'all' ? this.renewals(property) : EMPTY;
          return of(merge(this.userEdits, this.ownEdits, renewals), false).pipe(
            map(({ byUser }) => ({ value: property.known, byUser })),
            startWith({ value: property.get(), byUser: false }),
            distinctUntilChanged((a, b) => !repeats && sameValue(a.value, b.value)),
          );
        }),
      userChanges: () => of(this.userEdits, false).pipe(map((edit) => edit.value)),
      attempts: () =>
        new Observable((subscriber) => {
          property.interceptors++;
          subscriber.add(() => property.interceptors--);
          return of(this.userEdits, true).subscribe((edit) => subscriber.next(edit.value));
        }),
    };
  }

  events(name: string): Observable<unknown[]> {
    return fromEvent(this.element, name).pipe(map((event) => [event]));
  }

  touches(): Observable<boolean> {
    return combineLatest([pointerDown(this.element), typingIn(this.element)]).pipe(
      map(([isDown, isTyping]) => isDown || isTyping),
      distinctUntilChanged(),
    );
  }

  actions(): Observable<unknown> {
    return this.userEdits.pipe(filter((edit) => !edit.prevented));
  }

  private watch(name: string): Watched {
    let watched = this.watched.get(name);
    if (!watched) {
      const property = elementProperty(this.element, name);
      watched = { ...property, known: property.get(), interceptors: 0 };
      this.watched.set(name, watched);
    }
    return watched;
  }

  /** Each `change` event that no edit has led up to, as when a button is pressed again. */
  private renewals(property: Watched): Observable<Edit> {
    const announced = fromEvent(this.element, 'change').pipe(filter(() => this.setting === 0));
    return merge(this.userEdits.pipe(map(() => false)), announced.pipe(map(() => true))).pipe(
      startWith(true),
      pairwise(),
      filter((lastTwo) => lastTwo.every(Boolean)),
      map(() => ({ property, value: property.known, byUser: true, prevented: false })),
    );
  }

  private look(): void {
    for (const property of this.watched.values()) property.known = property.get();
  }

  private findEdits(): Edit[] {
    if (this.setting > 0) return [];
    const edits: Edit[] = [];
    for (const property of this.watched.values()) {
      const value = property.get();
      if (sameValue(value, property.known)) continue;
      edits.push({ property, value, byUser: true, prevented: property.interceptors > 0 });
    }
    for (const { property, value, prevented } of edits) {
      if (prevented) this.write(property, property.known);
      else property.known = value;
      if (!prevented && property === this.watched.get('value')) this.wanted = undefined;
    }
    return edits;
  }

  private set(name: string, property: Watched, value: unknown): void {
    this.write(property, value);
    if (name === 'value') this.remember(value);
    else if (/^(min|max|step)$/.test(name)) this.restore();
  }

  private write(property: Watched, value: unknown): void {
    const finish = (): void => {
      this.setting--;
      // Setting one property may change others.
      const others = [...this.watched.values()].filter(
        (other) => other !== property && !sameValue(other.get(), other.known),
      );
      this.look();
      for (const it of [property, ...others]) {
        this.ownEdits.next({ property: it, value: it.known, byUser: false, prevented: false });
      }
    };
    this.setting++;
    try {
      property.set(value);
    } finally {
      // Elements built on Lit round a value, and announce it, in their next update.
      const { updateComplete } = this.element as { updateComplete?: Promise<unknown> };
      if (updateComplete) updateComplete.then(finish, finish);
      else finish();
    }
  }

  /** An element clips a value to the range, or the choices, that it has at that moment. */
  private remember(value: unknown): void {
    this.wanted = { value };
    if (this.bounds) return;
    this.bounds = new MutationObserver(() => this.restore());
    const isSelect = this.element.localName === 'select';
    this.bounds.observe(this.element, {
      attributeFilter: isSelect ? ['value'] : ['min', 'max', 'step'],
      childList: isSelect,
      characterData: isSelect,
      subtree: isSelect,
    });
  }

  private restore(): void {
    if (this.wanted) this.write(this.watch('value'), this.wanted.value);
  }
}
