import { Timer } from '../shared/timer';
import { catches, scaled } from '../takeover/takeover';
import { Behaviour, Context, positionOf, travelOf, whyNoTravel } from './behaviour';
import { Grip } from './grip';
import { Motor } from './motor';
import { positionAt } from './wire';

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
  private hasSensor = false;
  /** A position that either the motor or a finger may have caused. The motor pauses until that is known. */
  private unexplained?: number;
  private readonly explanation = new Timer(() => this.context.act(() => this.explain()));

  constructor(private readonly context: Context) {
    this.motor = context.control.motor ? new Motor(context) : undefined;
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
    const { motor, grip } = this;
    const position = positionAt(this.context.control, value);
    const cause = motor && !grip.isOn ? motor.causeOf(position) : 'finger';
    this.unexplained = cause === 'either' ? position : undefined;
    if (cause === 'either') this.explanation.start(motor!.travelLeft);
    else this.explanation.stop();
    if (cause === 'finger') this.moveTo(position);
  }

  touch(isDown: boolean): void {
    this.hasSensor = true;
    if (isDown) this.stopMotor();
    this.grip.touch(isDown);
  }

  show(): void {
    const { motor, context, isJustReleased } = this;
    if (!motor || this.grip.isOn || this.unexplained !== undefined) return;
    // While a value is on its way it stays where it is, and does not dive first.
    const goal = context.parameter ? positionOf(context.parameter) : 0;
    this.isJustReleased = false;
    this.isPlaced = goal !== undefined && motor.drive(goal, isJustReleased);
    if (this.isPlaced) this.position = goal;
  }

  leave(): void {
    this.isPlaced = false;
    this.grip.leave();
    // It was meant for the parameter before.
    if (this.unexplained !== undefined) this.stopMotor();
  }

  forget(): void {
    this.stopMotor();
    this.position = undefined;
    if (this.motor) this.motor.position = undefined;
  }

  /** Whether the value goes wherever the fader does. */
  private get isFree(): boolean {
    return this.isPlaced || this.context.control.takeover === 'jump';
  }

  private moveTo(position: number): void {
    const { grip, motor, position: last } = this;
    this.position = position;
    grip.stir();
    motor?.follow(position, grip.isTouched);
    const goal = this.context.isMovable ? this.goalFor(position, last) : undefined;
    if (goal === undefined) grip.lose();
    const hasFollowed = goal !== undefined && grip.move(goal);
    this.isPlaced = !!motor && hasFollowed && goal === position && !!this.context.output();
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

  /** The motor has had its time, and has not said that it arrived. */
  private explain(): void {
    const position = this.unexplained!;
    const isFinger = !this.hasSensor && !this.motor!.isWhereLeft(position);
    this.stopMotor();
    if (isFinger) this.moveTo(position);
  }

  private stopMotor(): void {
    this.explanation.stop();
    this.unexplained = undefined;
    this.motor?.stop();
  }
}
