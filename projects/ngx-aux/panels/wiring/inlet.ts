import { ɵHand as Hand, ɵHold as Hold, ɵgripFor as gripFor } from 'ngx-aux';
import { Observable, Subscription } from 'rxjs';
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

  private readonly hold: Hold<Arrival>;

  /** @param report Hears what the slot throws, which may be long after `set` has returned. */
  constructor(
    readonly part: Part,
    slot: string,
    report: (error: unknown) => void,
  ) {
    const option = slotOf(part, slot, 'destination');
    const hand = new Hand();
    this.userChanges = option.userChanges();
    this.snapshot = () => option.snapshot();
    this.hold = new Hold(hand, ({ value, enters }) => {
      // It would keep in memory every element that the value has come through.
      this.hold.latest = undefined;
      try {
        if (enters()) (option.setAsIs ?? option.set)(value);
      } catch (error) {
        report(error);
      }
    });

    // Not every slot of the part: a fader's label must follow its drag.
    let isTouched = false;
    this.lifetime.add(() => this.cancel());
    this.lifetime.add(this.userChanges.subscribe(() => hand.touch(isTouched)));
    this.lifetime.add(
      gripFor(part.control, slot)
        .touches()
        .subscribe((touching) => {
          isTouched = touching !== false;
          hand.touch(isTouched && slot === 'value');
        }),
    );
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
