import { Observable, Subject, Subscription, fromEvent, merge, share } from 'rxjs';
import { Touch } from '../../hold/hand';
import { DraftStep } from '../../hold/outbox';
import { sameValue } from '../../values/same-value';
import { OptionChange } from '../control';
import { LISTENING, touchesOf } from '../touches';
import { draftsIn } from '../typing';
import { takeDecimalComma } from './numbers';
import { ElementProperty, Properties } from './property';
import { isSendable } from './validity';

/** Events that come before a user's change. Not `wheel`: a listener makes Chrome turn number fields. */
const APPROACH = ['pointerdown', 'keydown', 'pointerover', 'focusin'];

/** How long an element may take to announce a change after the hand has let go, in ms. */
const PATIENCE = 1000;

/** A property that some binding uses. */
export interface Watched extends ElementProperty {
  /** Its value as the bindings know it. */
  known: unknown;
  /** Its value when the user last approached. Code may have set it without our knowledge. */
  seen: unknown;
  interceptors: number;
}

export interface Edit extends OptionChange {
  readonly property: Watched;
  readonly prevented: boolean;
}

/**
 * Tells a user's changes to an ordinary element from all others. Elements change their value, move
 * the focus and announce the change in any order, and some announce what code has set.
 */
export class ElementEdits {
  /** The events by which the element announces a user's change. */
  readonly changeEvents = new Set(['input', 'change']);
  readonly watched = new Map<string, Watched>();
  readonly byCode = new Subject<Edit>();
  /** Hears of a property that the user, or code that went around us, has changed. */
  changedByOthers?: (property: Watched) => void;

  private readonly listening = new Observable<never>(() => this.listen()).pipe(share());
  private readonly edited = new Subject<Edit>();
  private readonly drafted = new Subject<DraftStep>();
  private readonly touched = new Subject<Touch>();
  readonly byUser = merge(this.edited, this.listening);
  readonly drafts = merge(this.drafted, this.listening);
  readonly touches = merge(this.touched, this.listening);
  touch: Touch = false;

  /** Ends each set that is under way. */
  private readonly sets = new Set<() => void>();
  private isAnnouncedInSet = false;
  private pressed: Touch = false;
  /** What was known before the text that is being typed. */
  private draft?: { field: Element; before: Map<Watched, unknown> };
  private field?: Element;
  /** Runs while the hand has let go, and the element has yet to say what it did. */
  private awaiting?: ReturnType<typeof setTimeout>;
  private isOwed = false;

  constructor(private readonly element: Element) {}

  get isSetting(): boolean {
    return this.sets.size > 0;
  }

  /** Whether the element may have a change of the user's that no binding has been told. */
  get isInUse(): boolean {
    return this.touch !== false || this.isOwed;
  }

  /** Sets a property, so that nothing which the element announces meanwhile counts as the user's. */
  write(property: Watched, value: unknown): void {
    const untold = this.isInUse ? this.untold().filter((it) => it !== property) : [];
    const finish = (): void => {
      if (!this.sets.delete(finish)) return;
      // Setting one property may change others.
      const others = this.untold().filter((it) => it !== property && !untold.includes(it));
      for (const it of [property, ...others]) it.known = it.seen = it.get();
      for (const it of [property, ...others]) {
        this.byCode.next({ property: it, value: it.known, byUser: false, prevented: false });
      }
      if (this.isAnnouncedInSet && untold.length > 0) this.findEdits();
      this.isAnnouncedInSet &&= this.isSetting;
    };
    this.sets.add(finish);
    try {
      property.set(value);
      property.known = property.seen = property.get();
    } finally {
      // Elements built on Lit round a value, and announce it, in their next update.
      const { updateComplete } = this.element as { updateComplete?: Promise<unknown> };
      if (updateComplete) updateComplete.then(finish, finish);
      else finish();
    }
  }

  private listen(): Subscription {
    const { element } = this;
    const heard = <E extends Event>(types: Iterable<string>, options = {}): Observable<E> =>
      merge(...[...types].map((type) => fromEvent<E>(element, type, options)));
    const listening = heard(APPROACH, LISTENING).subscribe((event) => this.approached(event));
    const capture = { capture: true };
    listening.add(
      heard(['beforeinput', 'input'], capture).subscribe((event) => {
        this.field = event.composedPath()[0] as Element;
      }),
    );
    listening.add(
      draftsIn(element, (field) => isSendable(field, element as Properties)).subscribe((step) =>
        this.typed(step),
      ),
    );
    listening.add(heard<InputEvent>(['beforeinput'], capture).subscribe(takeDecimalComma));
    listening.add(touchesOf(element).subscribe((touch) => this.press(touch)));
    listening.add(heard(this.changeEvents).subscribe((event) => this.announced(event)));
    listening.add(heard(['compositionend']).subscribe((event) => this.announced(event)));
    listening.add(() => {
      clearTimeout(this.awaiting);
      this.awaiting = this.draft = undefined;
      this.touch = this.pressed = this.isOwed = false;
    });
    return listening;
  }

  private approached({ type }: Event): void {
    // What the element does from here on is the user's, however slowly it updates.
    const isInput = type.endsWith('down');
    if (isInput) this.sets.forEach((finish) => finish());
    if (this.draft) return;
    // The focus may move between a change and its announcement, and so may the next key come.
    const isAfresh = isInput && !this.isInUse;
    for (const property of this.watched.values()) {
      property.seen = property.get();
      if (!isAfresh || sameValue(property.seen, property.known)) continue;
      property.known = property.seen;
      this.changedByOthers?.(property);
    }
  }

  private announced(event: Event): void {
    if (this.isSetting) this.isAnnouncedInSet = true;
    if (this.isSetting || (event as InputEvent).isComposing || this.findEdits()) return;
    // Some elements announce a change before they make it.
    const lookAgain = (): boolean => this.edited.observed && this.findEdits();
    queueMicrotask(() => lookAgain() || setTimeout(lookAgain));
  }

  private findEdits(): boolean {
    const { draft, element } = this;
    if (this.isSetting || (draft && !isSendable(draft.field, element as Properties))) return false;
    const edits: Edit[] = [];
    for (const property of this.watched.values()) {
      const value = property.get();
      if (sameValue(value, property.known) && sameValue(value, property.seen)) continue;
      edits.push({ property, value, byUser: true, prevented: property.interceptors > 0 });
    }
    for (const { property, value, prevented } of edits) {
      if (prevented)
        this.write(property, sameValue(value, property.known) ? property.seen : property.known);
      else {
        property.known = property.seen = value;
        this.changedByOthers?.(property);
      }
    }
    for (const edit of edits) this.edited.next(edit);
    if (edits.length === 0) return false;
    if (this.isOwed) this.awaitAnnouncement(0);
    return true;
  }

  private typed(step: DraftStep): void {
    const { draft } = this;
    if (step === 'begun') {
      const before = [...this.watched.values()].map((it): [Watched, unknown] => [it, it.known]);
      this.draft = { field: this.field as Element, before: new Map(before) };
      this.drafted.next(step);
      return this.tellTouch();
    }
    this.draft = undefined;
    for (const [property, before] of step === 'kept' ? [] : (draft?.before ?? [])) {
      // Only the user can take back what has been sent.
      const value = step === 'lost' ? property.known : before;
      if (property !== this.watched.get('value') && sameValue(property.get(), value)) continue;
      const isTold = !sameValue(property.known, value);
      this.write(property, value);
      if (isTold) this.edited.next({ property, value, byUser: true, prevented: false });
    }
    this.drafted.next(step);
    // The element may take the text only after this event.
    this.awaitAnnouncement(0, true);
  }

  private press(touch: Touch): void {
    const isRelease = this.pressed !== false && touch === false;
    this.pressed = touch;
    if (isRelease && !this.draft && this.untold().length > 0) this.awaitAnnouncement(PATIENCE);
    this.tellTouch();
  }

  /** Keeps the hand on for a while, so that no report overwrites a change that is still untold. */
  private awaitAnnouncement(time: number, mayRenew = false): void {
    clearTimeout(this.awaiting);
    this.isOwed = time > 0;
    this.awaiting = setTimeout(() => {
      this.awaiting = undefined;
      if (mayRenew && !this.draft && this.untold().length > 0) this.awaitAnnouncement(PATIENCE);
      this.tellTouch();
    }, time);
  }

  private tellTouch(): void {
    const touch = this.pressed || this.draft !== undefined || this.awaiting !== undefined;
    if (touch !== this.touch) this.touched.next((this.touch = touch));
  }

  private untold(): Watched[] {
    return [...this.watched.values()].filter((it) => !sameValue(it.get(), it.known));
  }
}
