import {
  ɵControl as Control,
  ɵControlOption as ControlOption,
  ɵdescribeElement as describeElement,
  ɵsuggest as suggest,
} from 'ngx-aux';
import {
  NEVER,
  Observable,
  Subject,
  combineLatest,
  distinctUntilChanged,
  fromEvent,
  map,
  of,
} from 'rxjs';
import { SlotDefinition } from '../manifest/manifest';
import { Traffic } from '../wiring/traffic';
import { CompoundSlot } from './compound-slot';

/** A compound as a {@link Control}: its options are its slots, and its members are what is held. */
export class CompoundControl implements Control {
  /** The same slots as the members see them. */
  readonly inside: Control = {
    option: (name) => this.insideOption(name),
    events: () => NEVER,
    touches: () => of(false),
    actions: () => NEVER,
  };

  private readonly slots = new Map<string, CompoundSlot>();
  private readonly acts = new Subject<void>();

  constructor(
    private readonly element: Element,
    slots: readonly SlotDefinition[],
    private readonly members: readonly Control[],
    private readonly traffic: Traffic,
  ) {
    for (const { slotId } of slots)
      this.slots.set(slotId, new CompoundSlot(() => this.acts.next()));
  }

  option(name: string): CompoundSlot {
    const slot = this.slots.get(name);
    if (slot) return slot;
    const hint = suggest(name, () => this.slots.keys()) || ' Add it to "slots" in the manifest.';
    throw new TypeError(`${describeElement(this.element)} has no slot "${name}".${hint}`);
  }

  events(name: string): Observable<unknown[]> {
    return fromEvent(this.element, name).pipe(map((event) => [event]));
  }

  touches(): ReturnType<Control['touches']> {
    return combineLatest([of(false), ...this.members.map((member) => member.touches())]).pipe(
      map((touches) => touches.includes(true) || (touches.find(Boolean) ?? false)),
      distinctUntilChanged(),
    );
  }

  actions(): Observable<unknown> {
    return this.acts;
  }

  private insideOption(name: string): ControlOption {
    const slot = this.option(name);
    // A value that a user set off on another control is not their change to this one.
    const isByUser = (): boolean => this.element.contains(this.traffic.current?.user ?? null);
    return {
      set: (value) => slot.take(value, isByUser()),
      snapshot: slot.snapshot,
      changes: slot.changes,
      userChanges: () => NEVER,
      attempts: () => NEVER,
    };
  }
}
