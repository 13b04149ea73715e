import { MAX_7_BITS } from '../messages/message';
import { Behaviour, Context, travelOf, whyNoTravel } from './behaviour';
import { Grip } from './grip';

/** An endless knob, which moves the value from wherever that is. */
export class Encoder implements Behaviour {
  readonly needsValue = true;
  readonly whyUnfit = whyNoTravel;

  protected readonly grip: Grip;

  constructor(protected readonly context: Context) {
    this.grip = new Grip(context);
  }

  get isHeld(): boolean {
    return this.grip.isTouched;
  }

  receive(ticks: number): void {
    const { context, grip } = this;
    if (ticks === 0) return;
    if (!context.isMovable) return context.noteIgnored();
    const { count = Infinity } = travelOf(context.parameter!)!;
    // Where there are few values, each tick is one of them.
    const step = Math.max(context.control.step ?? 1 / MAX_7_BITS, 1 / Math.max(count - 1, 1));
    grip.stir();
    grip.move(Math.min(Math.max(grip.position! + ticks * step, 0), 1));
  }

  touch(isDown: boolean): void {
    this.grip.touch(isDown);
  }

  leave(): void {
    this.grip.leave();
  }
}
