import { keyOf } from '../messages/message';
import { Timer } from '../shared/timer';
import { Context } from './behaviour';
import { sourceOf } from './control';
import { Journey } from './journey';
import { bytesFor, valueAt } from './wire';

/** A fader with no sensor is echoed when it has rested for so many ms, since an echo tugs at a moving one. */
const ECHO_REST = 100;

/** Drives a fader, and stands back when a finger may be on it. */
export class Motor {
  readonly journey: Journey;

  /** A position that either the motor or a finger may have caused. */
  private unexplained?: number;
  private readonly key: string;
  private readonly echo = new Timer(() => this.send(this.journey.goal!));
  private readonly patience = new Timer(() => this.context.act(() => this.explain()));

  /** @param moved Called for a position that has turned out to be a finger's. */
  constructor(
    private readonly context: Context,
    private readonly moved: (position: number) => void,
  ) {
    this.key = keyOf(sourceOf(context.control));
    this.journey = new Journey(!!context.control.touch);
  }

  /** It must not be driven while this is true. */
  get isUnsure(): boolean {
    return this.unexplained !== undefined;
  }

  /** Tells whether the motor can be reached. */
  drive(to: number, isUrgent: boolean): boolean {
    const isSent = this.send(to, isUrgent);
    if (isSent) this.journey.driveTo(to);
    return isSent;
  }

  /** The fader has reported a position, with no finger known to be on it. */
  hear(position: number): void {
    const cause = this.journey.causeOf(position);
    this.unexplained = cause === 'either' ? position : undefined;
    if (cause === 'either') this.patience.start(this.journey.timeLeft);
    else this.patience.stop();
    if (cause === 'finger') this.moved(position);
  }

  /** A finger has moved it. Without an echo, it would run back to where it was last sent. */
  follow(position: number, isTouched: boolean): void {
    this.stop();
    this.journey.end(position);
    if (isTouched) this.send(position, true);
    else this.echo.start(ECHO_REST);
  }

  /** Withdraws what has not been sent. The next drive is sent, whatever the last one was. */
  stop(): void {
    this.echo.stop();
    this.patience.stop();
    this.unexplained = undefined;
    this.journey.end();
    this.context.output()?.forget(this.key);
  }

  /** Takes what is unexplained for no finger's. */
  dismiss(): void {
    this.patience.stop();
    this.unexplained = undefined;
  }

  private explain(): void {
    const position = this.unexplained!;
    if (this.journey.isAbout(position)) return this.dismiss();
    this.stop();
    if (this.journey.isHeldAt(position)) this.moved(position);
  }

  private send(position: number, isUrgent = false): boolean {
    const { control } = this.context;
    const output = this.context.output();
    output?.put(this.key, bytesFor(control, valueAt(control, position)), isUrgent);
    return output?.state === 'open';
  }
}
