import { Observable, Subject, Subscription, merge, share } from 'rxjs';
import { DraftStep } from '../../hold/outbox';
import { sameValue } from '../../values/same-value';
import { OptionChange } from '../control';
import { isInDisabledFieldset } from '../disabled-fieldset';
import { eventsOf } from '../dom-events';
import { touchesOf } from '../touches';
import { draftsIn } from '../typing';
import { ElementTouch } from './element-touch';
import { stepsBackwards, takeDecimalComma } from './numbers';
import { ElementProperty } from './property';
import { TrackTouch, trackTouchesOf } from './track-touch';
import { isSendable } from './validity';

/** Events that come before a user's change. Not `wheel`: a listener makes Chrome turn number fields. */
const APPROACH = ['pointerdown', 'keydown', 'pointerover', 'focusin'];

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
  readonly touch = new ElementTouch(() => this.untold().length > 0);
  /** Hears of a property that the user, or code that went around us, has changed. */
  changedByOthers?: (property: Watched) => void;

  private readonly listening = new Observable<never>(() => this.listen()).pipe(share());
  private readonly edited = new Subject<Edit>();
  private readonly drafted = new Subject<DraftStep>();
  readonly byCode = new Subject<Edit>();
  readonly byUser = merge(this.edited, this.listening);
  readonly drafts = merge(this.drafted, this.listening);
  readonly touches = merge(this.touch.changes, this.listening);

  /** Ends each set that is under way. */
  private readonly sets = new Set<() => void>();
  private isAnnouncedInSet = false;
  /** The field that is being typed in, and what was known before that. */
  private draft?: { field: Element; before: Map<Watched, unknown> };
  private lastKey?: string;
  /** Whether a finger is on a range that it has not been seen to mean. */
  private mayBeScroll = false;

  constructor(private readonly element: Element) {}

  get isSetting(): boolean {
    return this.sets.size > 0;
  }

  /** Sets a property, so that nothing which the element announces meanwhile counts as the user's. */
  write(property: Watched, value: unknown): void {
    const users = this.touch.isInUse ? this.untold().filter((it) => it !== property) : [];
    const finish = (): void => {
      if (!this.sets.delete(finish)) return;
      // Setting one property may change others.
      const others = this.untold().filter((it) => it !== property && !users.includes(it));
      for (const it of [property, ...others]) it.known = it.seen = it.get();
      for (const it of [property, ...others]) {
        this.byCode.next({ property: it, value: it.known, byUser: false, prevented: false });
      }
      if (this.isAnnouncedInSet && users.length > 0) this.findEdits();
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
    const { element, touch } = this;
    const listening = new Subscription(() => {
      this.draft = undefined;
      this.mayBeScroll = false;
      touch.reset();
    });
    for (const subscription of [
      eventsOf(element, APPROACH).subscribe((event) => this.approached(event)),
      draftsIn(element, (field) => isSendable(field, element)).subscribe(({ step, field }) =>
        step === 'begun' ? this.beginDraft(field) : this.endDraft(step),
      ),
      eventsOf<InputEvent>(element, ['beforeinput'], { capture: true }).subscribe(takeDecimalComma),
      trackTouchesOf(element).subscribe((it) => this.trackTouched(it)),
      touchesOf(element).subscribe((pressed) => touch.press(pressed)),
      eventsOf(element, [...this.changeEvents, 'compositionend'], {}).subscribe((event) =>
        this.announced(event),
      ),
    ]) {
      listening.add(subscription);
    }
    return listening;
  }

  private approached(event: Event): void {
    const isInput = event.type.endsWith('down');
    if (isInput) this.lastKey = (event as Partial<KeyboardEvent>).key;
    // What the element does from here on is the user's, however slowly it updates.
    if (isInput) this.sets.forEach((finish) => finish());
    if (this.draft) return;
    // The focus may move between a change and its announcement, and so may the next key come.
    const isAfresh = isInput && !this.touch.isInUse;
    for (const property of this.watched.values()) {
      property.seen = property.get();
      if (!isAfresh || sameValue(property.seen, property.known)) continue;
      property.known = property.seen;
      this.changedByOthers?.(property);
    }
  }

  private trackTouched(touch: TrackTouch): void {
    this.mayBeScroll = touch === 'landed' || touch === 'scrolling';
    if (touch === 'meant') this.findEdits();
    else if (touch !== 'landed') for (const it of this.untold()) this.write(it, it.known);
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
    if (this.isSetting || this.mayBeScroll) return false;
    if (draft && !isSendable(draft.field, element)) return false;
    const changed = [...this.watched.values()]
      .map((property) => ({ property, value: property.get() }))
      .filter(
        ({ property: it, value }) => !sameValue(value, it.known) || !sameValue(value, it.seen),
      );
    const edits = changed.flatMap(({ property, value }) => this.take(property, value) ?? []);
    for (const edit of edits) this.edited.next(edit);
    if (changed.length > 0) this.touch.announced();
    return changed.length > 0;
  }

  /** Lets a change stand, or puts it back. One that the user did not mean is no edit. */
  private take(property: Watched, value: unknown): Edit | undefined {
    const before = sameValue(value, property.known) ? property.seen : property.known;
    const { element } = this;
    const isUnmeant =
      stepsBackwards(element, this.lastKey, before, value) || isInDisabledFieldset(element);
    const prevented = property.interceptors > 0;
    if (prevented || isUnmeant) this.write(property, before);
    else {
      property.known = property.seen = value;
      this.changedByOthers?.(property);
    }
    return isUnmeant ? undefined : { property, value, byUser: true, prevented };
  }

  private beginDraft(field: Element): void {
    this.draft = { field, before: new Map([...this.watched.values()].map((it) => [it, it.known])) };
    this.drafted.next('begun');
    this.touch.type(true);
  }

  private endDraft(step: DraftStep): void {
    const { draft } = this;
    this.draft = undefined;
    for (const [property, before] of step === 'kept' ? [] : (draft?.before ?? [])) {
      // Only the user can take back what has been sent.
      const value = step === 'lost' ? property.known : before;
      // Text that is no number reads as an empty field.
      if (property !== this.watched.get('value') && sameValue(property.get(), value)) continue;
      const isTold = !sameValue(property.known, value);
      this.write(property, value);
      if (isTold) this.edited.next({ property, value, byUser: true, prevented: false });
    }
    this.drafted.next(step);
    this.touch.type(false);
  }

  private untold(): Watched[] {
    return [...this.watched.values()].filter((it) => !sameValue(it.get(), it.known));
  }
}
