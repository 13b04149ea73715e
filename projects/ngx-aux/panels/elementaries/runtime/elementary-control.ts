import {
  ɵControl as Control,
  ɵElementControl as ElementControl,
  ɵboundValueOf as boundValueOf,
  ɵdescribeElement as describeElement,
  ɵsameValue as sameValue,
  ɵsuggest as suggest,
} from 'ngx-aux';
import {
  BehaviorSubject,
  Observable,
  Subscription,
  combineLatest,
  distinctUntilChanged,
} from 'rxjs';
import type { SlotDefinition } from '../../manifest/manifest';
import { Slot, SlotOwner } from './slot';
import { untakenText } from './untaken-text';
import { UserEvents } from './user-events';

/** A Cubbles elementary as a {@link Control}: its options are its slots. */
export class ElementaryControl implements Control {
  readonly slots = new Map<string, Slot>();
  readonly user: UserEvents;

  /** Knows of presses and typing. No property is bound through it, so it has nothing to report. */
  private readonly plain: Control;
  private readonly hasUntaken = new BehaviorSubject(false);
  private typing?: Subscription;

  constructor(
    private readonly owner: SlotOwner,
    definitions: readonly SlotDefinition[],
  ) {
    this.user = new UserEvents(owner.element);
    this.plain = new ElementControl(owner.element, () => undefined);
    for (const it of definitions) this.slots.set(it.slotId, new Slot(it, owner, this.user));
  }

  /** Begins to follow the user, for as long as the element lives. */
  listen(): void {
    this.user.listen();
    this.plain.touches().subscribe((touch) => (this.user.isPressed = touch === true));
    this.forgetTyping();
  }

  /** Call when the element has left the document, which takes the focus from its fields. */
  forgetTyping(): void {
    const { owner, user, hasUntaken } = this;
    this.typing?.unsubscribe();
    hasUntaken.next(false);
    this.typing = untakenText(owner.element, user.acts).subscribe((it) => hasUntaken.next(it));
  }

  option(name: string): Slot {
    const slot = this.slots.get(name);
    this.owner.prepare();
    if (slot) return slot;
    const hint = suggest(name, () => this.slots.keys()) || ' Look up its slots in its manifest.';
    throw new TypeError(`${describeElement(this.owner.element)} has no slot "${name}".${hint}`);
  }

  events(name: string): Observable<unknown[]> {
    return this.plain.events(name);
  }

  touches(): ReturnType<Control['touches']> {
    return combineLatest(
      [this.hasUntaken, this.plain.touches()],
      (text, touch) => text || touch,
    ).pipe(distinctUntilChanged());
  }

  actions(): Observable<unknown> {
    return this.user.acts;
  }

  /** Runs work, and gives bound slots that it has changed their values back. */
  keepingBoundValues(work: () => void): void {
    const before = [...this.slots].map(([name, slot]) => ({ name, slot, value: slot.get() }));
    work();
    for (const { name, slot, value } of before) {
      if (!sameValue(value, slot.get())) boundValueOf(this.owner.element, name)?.recall();
    }
  }
}
