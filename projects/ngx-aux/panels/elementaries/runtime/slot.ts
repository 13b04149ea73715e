import {
  DynamicValue,
  ɵcopyOf as copyOf,
  ɵgateForType as gateForType,
  ɵsameValue as sameValue,
} from 'ngx-aux';
import { Observable, Subject, defer, distinctUntilChanged, map } from 'rxjs';
import type { SlotDefinition } from '../../manifest/manifest';
import type { ControlOption, OptionChange } from '../../wiring/controls';
import { UserEvents, markAsUsers } from './user-events';

/** The element of a slot, with its script. */
export interface SlotOwner {
  readonly element: HTMLElement;
  /** Gives the element its defaults and its template, unless it has them. */
  prepare(): void;
  /** Calls a method of the script if there is one, and reports what that throws. */
  call(method: string, ...args: unknown[]): void;
}

const BLANKS: Readonly<Record<string, unknown>> = { number: 0, boolean: false };

/** A slot of a Cubbles elementary. It is no property, since it may be named `id` or `hidden`. */
export class Slot implements ControlOption {
  /** As it stands in the names of methods: `Level` for `level`. */
  readonly name: string;
  readonly gate: NonNullable<ControlOption['gate']>;

  private value: unknown;
  /** A copy of the value as it was set, while the user's changes are prevented. */
  private intact: unknown;
  private sets = 0;
  private readonly told = new DynamicValue<OptionChange>();
  private readonly edits = new Subject<unknown>();
  private readonly tries = new Subject<unknown>();

  constructor(
    readonly definition: SlotDefinition,
    private readonly owner: SlotOwner,
    private readonly user: UserEvents,
  ) {
    this.name = definition.slotId.replace(/^./, (first) => first.toUpperCase());
    const { slotId, type = '' } = definition;
    // Scripts change objects in place, which must not be the application's or a device's own.
    this.gate = gateForType(owner.element, slotId, type, (it) => this.setAsIs(copyOf(it)));
  }

  readonly set = (value: unknown, mayClear?: boolean): void => this.gate.set(value, mayClear);

  readonly setAsIs = (value: unknown): void => this.user.excluding(() => this.setInside(value));

  readonly snapshot = (): (() => void) => {
    const value = copyOf(this.drawable(this.value));
    return () => this.setAsIs(copyOf(value));
  };

  readonly changes = (repeats?: string): Observable<OptionChange> =>
    repeats
      ? this.told
      : this.told.pipe(
          map((change) => copyOf(change)),
          distinctUntilChanged((a, b) => sameValue(a.value, b.value)),
        );

  readonly userChanges = (): Observable<unknown> => this.edits;

  readonly attempts = (): Observable<unknown> =>
    defer(() => {
      this.intact = copyOf(this.value);
      return this.tries;
    });

  flows(way: 'input' | 'output'): boolean {
    return this.definition.direction.includes(way);
  }

  get(): unknown {
    this.owner.prepare();
    return this.value;
  }

  takeDefault(): void {
    const { value, type = '' } = this.definition;
    const isBlank = (value ?? '') === '' && type in BLANKS;
    this.store(isBlank ? BLANKS[type] : copyOf(value));
    void this.told.set({ value: this.value, byUser: false });
  }

  /** Sets it as the element's script does. */
  setInside(value: unknown): void {
    this.owner.prepare();
    const byUser = this.user.isActing;
    // The browser announces a field that is left, even if it has since been given a report.
    const isSame = Object.is(value, this.value) && Object(value) !== value;
    if (byUser && isSame && this.user.isLeaving) return this.setAsIs(value);
    if (byUser && this.tries.observed) return this.prevent(value);
    const turn = ++this.sets;
    this.store(value);
    this.draw(value);
    this.announce(value, byUser);
    // A handler has corrected the value, and others must end at the correction.
    if (turn === this.sets) this.tell(value, byUser);
  }

  resend(): void {
    const byUser = this.user.isActing && !this.tries.observed;
    this.announce(this.get(), byUser);
    this.tell(this.value, byUser);
  }

  private store(value: unknown): void {
    this.value = value;
    if (this.tries.observed) this.intact = copyOf(value);
  }

  /** Scripts pass over `undefined`, and would go on showing the text from before. */
  private drawable(value: unknown): unknown {
    return value === undefined && this.definition.type === 'string' ? '' : value;
  }

  private draw(value: unknown): void {
    this.owner.call(`model${this.name}Changed`, value);
  }

  private announce(detail: unknown, byUser: boolean): void {
    if (!this.flows('output')) return;
    const event = new CustomEvent(`slot${this.name}Changed`, { bubbles: true, detail });
    this.owner.element.dispatchEvent(byUser ? markAsUsers(event) : event);
  }

  private tell(value: unknown, byUser: boolean): void {
    if (byUser) this.user.acts.next();
    void this.told.set({ value, byUser });
    if (byUser) this.edits.next(copyOf(value));
  }

  /** The element already shows what the user did, so it draws the slot again once it has finished. */
  private prevent(value: unknown): void {
    this.tries.next(copyOf(value));
    // The script may have changed the slot's own object.
    this.value = copyOf(this.intact);
    queueMicrotask(() => this.user.excluding(() => this.draw(this.drawable(this.value))));
  }
}
