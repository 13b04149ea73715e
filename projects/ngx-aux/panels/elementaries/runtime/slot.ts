import {
  DynamicValue,
  ɵControlOption as ControlOption,
  ɵOptionChange as OptionChange,
  ɵcopyOf as copyOf,
  ɵsameValue as sameValue,
} from 'ngx-aux';
import { Observable, Subject, distinctUntilChanged, map } from 'rxjs';
import type { SlotDefinition } from '../../manifest/manifest';
import { UserEvents } from './user-events';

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

  private value: unknown;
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
  }

  readonly set = (value: unknown): void => this.user.excluding(() => this.setInside(value));

  readonly snapshot = (): (() => void) => {
    const { value } = this;
    return () => this.set(value);
  };

  /** Scripts change an object in place and set it again, so it is compared with a copy. */
  readonly changes = (repeats?: string): Observable<OptionChange> =>
    repeats
      ? this.told
      : this.told.pipe(
          map((change) => ({ change, copy: copyOf(change.value) })),
          distinctUntilChanged((a, b) => sameValue(a.copy, b.copy)),
          map(({ change }) => change),
        );

  readonly userChanges = (): Observable<unknown> => this.edits;

  readonly attempts = (): Observable<unknown> => this.tries;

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
    this.value = isBlank ? BLANKS[type] : copyOf(value);
    void this.told.set({ value: this.value, byUser: false });
  }

  /** Sets it as the element's script does. */
  setInside(value: unknown): void {
    this.owner.prepare();
    const byUser = this.user.isActing;
    if (byUser && this.tries.observed) return this.prevent(value);
    const turn = ++this.sets;
    this.value = value;
    this.draw();
    this.announce(value);
    // A handler has corrected the value, and others must end at the correction.
    if (turn === this.sets) this.tell(value, byUser);
  }

  resend(): void {
    this.announce(this.get());
    this.tell(this.value, this.user.isActing && !this.tries.observed);
  }

  private draw(): void {
    this.owner.call(`model${this.name}Changed`, this.value);
  }

  private announce(detail: unknown): void {
    if (!this.flows('output')) return;
    const event = new CustomEvent(`slot${this.name}Changed`, { bubbles: true, detail });
    this.owner.element.dispatchEvent(event);
  }

  private tell(value: unknown, byUser: boolean): void {
    if (byUser) this.user.acts.next();
    void this.told.set({ value, byUser });
    if (byUser) this.edits.next(value);
  }

  /** The element already shows what the user did, so it draws the slot again once it has finished. */
  private prevent(value: unknown): void {
    this.tries.next(value);
    queueMicrotask(() => this.user.excluding(() => this.draw()));
  }
}
