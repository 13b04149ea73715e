import { DynamicValue, ɵsameValue as sameValue } from 'ngx-aux';
import { Observable, Subject, distinctUntilChanged } from 'rxjs';
import { ControlOption, OptionChange } from '../wiring/controls';
import { Traffic } from '../wiring/traffic';
import { Wire } from '../wiring/wire';

/**
 * A slot of a compound. What is set from outside, or moved by the user, goes to the members and
 * outward. Whatever else a member sends goes outward only.
 */
export class CompoundSlot implements ControlOption {
  /** The connections that take this slot's value to the members. */
  readonly wires: Wire[] = [];
  readonly inward: DynamicValue<OptionChange> = new DynamicValue<OptionChange>();

  private readonly outward = new DynamicValue<OptionChange>();
  private readonly edits = new Subject<unknown>();
  private readonly tries = new Subject<unknown>();
  /** The last value that was no member's answer, which may have been through a hook. */
  private standing?: OptionChange;
  private restoreMembers?: () => void;

  /** @param acted Hears of a user's change before anyone who follows the slot does. */
  constructor(
    private readonly traffic: Traffic,
    private readonly acted: () => void,
  ) {}

  readonly set = (value: unknown): void => this.spread({ value, byUser: false });

  /** Members that the slot has not given its value show their own. */
  readonly snapshot = (): (() => void) => {
    const { standing } = this;
    if (standing && standing === this.inward.value) return () => this.set(standing.value);
    const restorers = this.wires.map((wire) => wire.snapshot());
    return (this.restoreMembers = () => {
      for (const restore of restorers) restore();
      if (standing) this.takeNews(standing.value);
    });
  };

  readonly changes = (repeats?: string): Observable<OptionChange> =>
    this.outward.pipe(distinctUntilChanged((a, b) => !repeats && sameValue(a.value, b.value)));

  readonly userChanges = (): Observable<unknown> => this.edits;

  readonly attempts = (): Observable<unknown> => this.tries;

  /** Takes what a member has made of this slot's own value. No user has chosen that. */
  takeAnswer(value: unknown): void {
    const { outward, traffic } = this;
    if (sameValue(value, outward.value?.value)) return;
    const journey = { ...traffic.current, user: undefined };
    traffic.during(journey, () => void outward.set({ value, byUser: false }));
  }

  /** Takes what a member has from an init, from another connection or of its own accord. */
  takeNews(value: unknown): void {
    // A device that now repeats its value is putting the member back.
    for (const wire of this.wires) wire.forget();
    void this.outward.set((this.standing = { value, byUser: false }));
  }

  takeMove(value: unknown): void {
    if (this.tries.observed) return this.prevent(value);
    this.acted();
    this.spread({ value, byUser: true });
    // What a device reports at once is no part of the user's move.
    this.traffic.during(undefined, () => this.edits.next(value));
  }

  /** The member has changed by now, so it is put back once it has finished. */
  private prevent(value: unknown): void {
    this.tries.next(value);
    queueMicrotask(() => (this.standing ? this.set(this.standing.value) : this.restoreMembers?.()));
  }

  /** Outward first, so that a member's answer is the last that others hear. */
  private spread(change: OptionChange): void {
    void this.outward.set((this.standing = change));
    if (this.standing === change) void this.inward.set(change);
  }
}
