import {
  DynamicValue,
  ɵControlOption as ControlOption,
  ɵOptionChange as OptionChange,
  ɵsameValue as sameValue,
} from 'ngx-aux';
import { Observable, Subject, distinctUntilChanged } from 'rxjs';

/** A slot of a compound: one value, which is set from outside or by the members. */
export class CompoundSlot implements ControlOption {
  /** The connections that take this slot's value to the members. */
  readonly wires: Pick<ControlOption, 'snapshot'>[] = [];

  private readonly state = new DynamicValue<OptionChange>();
  private readonly edits = new Subject<unknown>();
  private readonly tries = new Subject<unknown>();
  private emissions = 0;
  private restoreMembers?: () => void;

  /** @param acted Hears of a user's change before anyone who follows the slot does. */
  constructor(private readonly acted: () => void) {}

  readonly set = (value: unknown): void => this.emit({ value, byUser: false });

  /** A slot may have no value, while its members show their own. */
  readonly snapshot = (): (() => void) => {
    const change = this.state.value;
    if (change) return () => this.set(change.value);
    const restorers = this.wires.map((wire) => wire.snapshot());
    return (this.restoreMembers = () => restorers.forEach((restore) => restore()));
  };

  readonly changes = (repeats?: string): Observable<OptionChange> =>
    this.state.pipe(distinctUntilChanged((a, b) => !repeats && sameValue(a.value, b.value)));

  readonly userChanges = (): Observable<unknown> => this.edits;

  readonly attempts = (): Observable<unknown> => this.tries;

  /** Takes a value from a member. */
  take(value: unknown, byUser: boolean): void {
    const { state } = this;
    const isEcho = this.emissions > 0 && sameValue(value, state.value?.value);
    if (isEcho) return;
    if (!byUser) return this.set(value);
    if (this.tries.observed) return this.prevent(value);

    this.acted();
    this.emit({ value, byUser });
    // A member that got the value may have answered with another, which has been told already.
    if (Object.is(state.value?.value, value) || !state.value?.byUser) this.edits.next(value);
  }

  /** The member has changed by now, so it is put back once it has finished. */
  private prevent(value: unknown): void {
    this.tries.next(value);
    queueMicrotask(() =>
      this.state.value ? this.set(this.state.value.value) : this.restoreMembers?.(),
    );
  }

  private emit(change: OptionChange): void {
    this.emissions++;
    try {
      void this.state.set(change);
    } finally {
      this.emissions--;
    }
  }
}
