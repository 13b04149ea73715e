import { AuxHand, AuxParameter } from 'ngx-aux';
import { Timer } from '../shared/timer';
import { OwnMove } from '../takeover/own-move';
import { Context, positionOf, travelOf } from './behaviour';

/** With no sensor to say so, a finger has left a control that has rested for this many ms. */
const REST = 500;

/** The finger on a fader or a knob, as a hand on its parameter. */
export class Grip {
  isTouched = false;

  private hand?: AuxHand;
  private own?: OwnMove;
  private readonly rest = new Timer(() => this.context.act(() => this.lift()));

  /** @param lifted Called when the finger has gone. */
  constructor(
    private readonly context: Context,
    private readonly lifted?: () => void,
  ) {}

  get isOn(): boolean {
    return this.isTouched || this.rest.isRunning;
  }

  /** Where the value is. While that is this control's doing, it is exact, whatever the device's steps. */
  get position(): number | undefined {
    return this.own?.position ?? positionOf(this.context.parameter);
  }

  touch(isDown: boolean): void {
    if (!isDown) return this.isOn ? this.lift() : undefined;
    const { parameter } = this.context;
    this.isTouched = true;
    this.rest.stop();
    if (parameter) this.grab(parameter);
  }

  /** The control is moving, whether the value follows or not. */
  stir(): void {
    if (!this.isTouched) this.rest.start(REST);
  }

  /** Tells whether the value has followed all the way. */
  move(position: number): boolean {
    const parameter = this.context.parameter!;
    const travel = travelOf(parameter)!;
    const hand = this.grab(parameter);
    const value = travel.snap(travel.fromPosition(position));
    const { min = -Infinity, max = Infinity } = parameter.limits() ?? {};
    const isLimited = typeof value === 'number' && (value < min || value > max);
    const isThere = value === parameter.value() && !parameter.state().failed;
    this.own ??= new OwnMove(parameter, () => this.context.review());
    return this.own.make(position, hand.author, () => (isThere || hand.move(value)) && !isLimited);
  }

  /** The control has moved on without the value. */
  lose(): void {
    this.own?.forget();
  }

  /** Lets go of the parameter for good. */
  leave(): void {
    this.release();
    this.own?.close();
    this.own = undefined;
  }

  private grab(parameter: AuxParameter): AuxHand {
    return (this.hand ??= parameter.grab(this.context.grabOptions));
  }

  private lift(): void {
    this.release();
    this.lifted?.();
  }

  private release(): void {
    const { hand } = this;
    this.hand = undefined;
    this.isTouched = false;
    this.rest.stop();
    hand?.release();
  }
}
