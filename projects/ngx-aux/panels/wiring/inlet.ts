import { ɵholdUnder as holdUnder } from 'ngx-aux';
import { NEVER, Observable, Subscription, map, merge } from 'rxjs';
import { Grip, gripFor } from './controls';
import { Part, slotOf } from './part';

/** A value on its way into a slot. */
interface Arrival {
  readonly value: unknown;
  /** Asked when its turn comes, which may be after a wait for the hand. */
  enters(): boolean;
}

/** The end of a connection. It holds values for a slot that the user has in hand. */
export class Inlet {
  readonly lifetime = new Subscription();
  readonly userChanges: Observable<unknown>;
  readonly snapshot: () => () => void;

  private readonly hold: ReturnType<typeof holdUnder<Arrival>>;

  /** @param report Hears what the slot throws, which may be long after `set` has returned. */
  constructor(
    readonly part: Part,
    slot: string,
    report: (error: unknown) => void,
  ) {
    const option = slotOf(part, slot, 'destination');
    this.userChanges = option.userChanges();
    this.snapshot = () => option.snapshot();
    const grip = slotGrip(gripFor(part.control, slot), slot, this.userChanges);
    this.hold = holdUnder<Arrival>(grip, this.lifetime, ({ value, enters }) => {
      // It would keep in memory every element that the value has come through.
      this.hold.latest = undefined;
      try {
        if (enters()) (option.setAsIs ?? option.set)(value);
      } catch (error) {
        report(error);
      }
    });
    this.lifetime.add(() => this.cancel());
  }

  set(arrival: Arrival): void {
    if (!this.lifetime.closed) this.hold.receive(arrival);
  }

  /** Drops the value that waits for the hand to go. */
  cancel(): void {
    this.hold.cancel();
    this.hold.latest = undefined;
  }
}

/** A hand holds `value`, and any slot that it changes. No other: a fader's label must follow its drag. */
function slotGrip(whole: Grip, slot: string, userChanges: Observable<unknown>): Grip {
  let isTouched = false;
  const touches = merge(
    userChanges.pipe(map(() => isTouched)),
    whole.touches().pipe(map((touch) => (isTouched = touch !== false) && slot === 'value')),
  );
  return { touches: () => touches, actions: () => NEVER };
}
