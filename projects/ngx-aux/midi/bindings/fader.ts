import { catches, scaled } from '../takeover/takeover';
import { Behaviour, Context, positionOf, travelOf, whyNoTravel } from './behaviour';
import { Grip } from './grip';
import { Motor } from './motor';
import { positionAt } from './wire';

/** A first step of more than this share of the travel, after so many ms, is a leap. */
const LEAP = 0.4;
const AT_REST = 1000;

/** A control that sends its position: a fader, a knob with ends, or a pedal. */
export class Fader implements Behaviour {
  readonly needsValue = true;
  readonly whyUnfit = whyNoTravel;
  position?: number;

  private readonly grip: Grip;
  private readonly motor?: Motor;
  /** Whether its motor has put it at the value, and the value has followed it since. */
  private isPlaced = false;
  private isJustReleased = false;
  private movedAt = -Infinity;

  constructor(private readonly context: Context) {
    this.motor = context.control.motor
      ? new Motor(context, (position) => this.moveTo(position))
      : undefined;
    this.grip = new Grip(context, () => {
      this.isJustReleased = true;
      this.motor?.stop();
    });
  }

  get isHeld(): boolean {
    return this.motor ? this.grip.isOn : this.grip.isTouched;
  }

  get hindrance(): Behaviour['hindrance'] {
    const { position, context } = this;
    if (this.motor && !context.output()) return 'no-output';
    return this.isFree || (position !== undefined && this.isAt(position)) ? undefined : 'catching';
  }

  get direction(): Behaviour['direction'] {
    const { position } = this;
    if (position === undefined || !this.context.isMovable || this.isFree || this.isAt(position))
      return undefined;
    return this.grip.position! > position ? 'up' : 'down';
  }

  receive(value: number): void {
    const position = positionAt(this.context.control, value);
    if (this.motor && !this.grip.isOn) this.motor.hear(position);
    else this.moveTo(position);
  }

  touch(isDown: boolean): void {
    const { motor } = this;
    if (motor) motor.journey.sensesTouch = true;
    if (isDown) motor?.stop();
    this.grip.touch(isDown);
  }

  show(): void {
    const { motor, context, isJustReleased } = this;
    if (!motor || this.grip.isOn || motor.isUnsure) return;
    // While a value is on its way it stays where it is, and does not dive first.
    const goal = context.parameter ? positionOf(context.parameter) : 0;
    this.isJustReleased = false;
    this.isPlaced = goal !== undefined && motor.drive(goal, isJustReleased);
    if (this.isPlaced) this.position = goal;
  }

  leave(): void {
    this.isPlaced = false;
    this.grip.leave();
    // It was not meant for the next parameter.
    this.motor?.dismiss();
  }

  forget(): void {
    this.position = undefined;
    this.motor?.stop();
    if (this.motor) this.motor.journey.goal = undefined;
  }

  /** Whether the value goes wherever the fader does. */
  private get isFree(): boolean {
    return this.isPlaced || this.context.control.takeover === 'jump';
  }

  private moveTo(position: number): void {
    const { grip, motor } = this;
    const last = this.startOfMoveTo(position);
    this.position = position;
    this.movedAt = performance.now();
    grip.stir();
    motor?.follow(position, grip.isTouched);
    const goal = this.context.isMovable ? this.goalFor(position, last) : undefined;
    if (goal === undefined) grip.lose();
    const hasFollowed = goal !== undefined && grip.move(goal);
    this.isPlaced = !!motor && hasFollowed && goal === position && !!this.context.output();
  }

  /** No hand leaps from rest. A fader that seems to has been moved unheard, as on another layer of its controller. */
  private startOfMoveTo(position: number): number | undefined {
    const { position: last = position, context } = this;
    const isLeap = Math.abs(position - last) > LEAP && performance.now() - this.movedAt > AT_REST;
    return isLeap && context.isMovable && !this.isAt(last) ? undefined : this.position;
  }

  /** Where the value is to go, if anywhere. */
  private goalFor(position: number, last: number | undefined): number | undefined {
    const { control, parameter } = this.context;
    // A key that latches sends only the ends, and there is no way between them.
    const isKey = travelOf(parameter!)!.type === 'switch' && Number.isInteger(position);
    if (this.isFree || isKey || this.isAt(position, last)) return position;
    if (control.takeover !== 'scale' || last === undefined) return undefined;
    return scaled(this.grip.position!, position, last);
  }

  /** Whether it is at the value, or has passed that since `last`. A wide step counts as a whole. */
  private isAt(position: number, last = position): boolean {
    const parameter = this.context.parameter!;
    const travel = travelOf(parameter)!;
    const isOnStep = (it: number): boolean =>
      travel.snap(travel.fromPosition(it)) === parameter.value();
    return catches(this.grip.position!, position, last) || isOnStep(position) || isOnStep(last);
  }
}
