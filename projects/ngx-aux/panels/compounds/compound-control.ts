import {
  ɵControl as Control,
  ɵdescribeElement as describeElement,
  ɵsuggest as suggest,
} from 'ngx-aux';
import { NEVER, Observable, fromEvent, map, of, shareReplay } from 'rxjs';
import { SlotDefinition } from '../manifest/manifest';
import { ControlOption, Grip, gripFor } from '../wiring/controls';
import { hasEntered } from '../wiring/journey';
import { Part } from '../wiring/part';
import { Traffic } from '../wiring/traffic';
import { CompoundSlot } from './compound-slot';
import { MembersGrip, Touches } from './members-grip';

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
  private readonly whole = new MembersGrip();
  private readonly grips = new Map<string, MembersGrip>();
  private readonly touchesByGrip = new Map<Grip, Touches>();

  constructor(
    private readonly element: Element,
    slots: readonly SlotDefinition[],
    private readonly members: ReadonlySet<Part>,
    private readonly traffic: Traffic,
  ) {
    for (const { control } of members) this.whole.add(this.touchesOf(control));
    for (const { slotId } of slots) {
      const acted = (): void => [this.whole, this.gripOf(slotId)].forEach((it) => it.acts.next());
      this.slots.set(slotId, new CompoundSlot(traffic, acted));
    }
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

  touches(): Touches {
    return this.whole.touches();
  }

  actions(): Observable<unknown> {
    return this.whole.actions();
  }

  gripOf(slot: string): MembersGrip {
    const grip = this.grips.get(slot) ?? new MembersGrip();
    this.grips.set(slot, grip);
    return grip;
  }

  /** From now on, a hand that holds the member's slot holds the compound's. */
  holdWith(slot: string, { control }: Part, memberSlot: string): void {
    this.gripOf(slot).add(this.touchesOf(gripFor(control, memberSlot)));
  }

  /** Shared, since one who begins to listen in mid-drag has missed the press. */
  private touchesOf(grip: Grip): Touches {
    const touches =
      this.touchesByGrip.get(grip) ??
      grip.touches().pipe(shareReplay({ bufferSize: 1, refCount: true }));
    this.touchesByGrip.set(grip, touches);
    return touches;
  }

  private insideOption(name: string): ControlOption {
    const slot = this.option(name);
    return {
      set: (value) => this.take(name, slot, value),
      snapshot: slot.snapshot,
      changes: () => slot.inward,
      userChanges: () => NEVER,
      attempts: () => NEVER,
    };
  }

  private take(name: string, slot: CompoundSlot, value: unknown): void {
    const { element, members } = this;
    const journey = this.traffic.current ?? {};
    if (hasEntered(journey, element, name)) return slot.takeAnswer(value);
    // A value that a user set off on another control is not their change to this one.
    if (!element.contains(journey.user ?? null)) return slot.takeNews(value);
    // Only now is it known that a member is wired to the slot through others.
    const first = journey.steps?.find(({ source }) => members.has(source));
    if (first) this.holdWith(name, first.source, first.slot);
    slot.takeMove(value);
  }
}
