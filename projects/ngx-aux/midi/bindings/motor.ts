import { keyOf } from '../messages/message';
import { Timer } from '../shared/timer';
import { Context } from './behaviour';
import { sourceOf } from './control';
import { bytesFor, valueAt } from './wire';

/** How long a motor may take to get where it is sent, in ms. */
const TRAVEL = 400;

/** As shares of the travel: how near to its goal a motor stops, and how much it flickers at rest. */
const ARRIVED = 0.01;
const FLICKER = 0.003;

/** A fader that reports its travel at all does so on a way of this length. */
const LONG_WAY = 0.1;

/** A fader with no sensor is echoed when it has rested for so many ms, since an echo tugs at a moving one. */
const ECHO_REST = 100;

/** Drives a fader, and tells its own travel, which some faders report, from a finger's. */
export class Motor {
  /** Where it is, or will be. */
  position?: number;

  /** The drives that may be under way, oldest first. */
  private drives: { from?: number; to: number; at: number }[] = [];
  private leftAt = NaN;
  /** Unknown until it has reported a travel, or has made a long one in silence. */
  private tellsOfTravel?: boolean;
  private readonly key: string;
  private readonly echo = new Timer(() => this.send(this.position!));

  constructor(private readonly context: Context) {
    this.key = keyOf(sourceOf(context.control));
  }

  /** How many ms the last drive may yet take. */
  get travelLeft(): number {
    return (this.drives.at(-1)?.at ?? -Infinity) + TRAVEL - performance.now();
  }

  /** Tells whether the motor can be reached. */
  drive(to: number, isUrgent: boolean): boolean {
    const { position: from } = this;
    if (!this.send(to, isUrgent)) return false;
    if (to !== from) this.drives = [...this.recentDrives(), { from, to, at: performance.now() }];
    this.position = to;
    return true;
  }

  /** Who has brought the fader to where it says it is. On the motor's way, that may be either. */
  causeOf(reported: number): 'motor' | 'finger' | 'either' {
    const { position: goal = NaN } = this;
    const drives = this.recentDrives();
    // From where nobody knows, its way may lead anywhere.
    const way = drives.flatMap(({ from, to }) => (from === undefined ? [0, 1] : [from, to]));
    const [low, high] = [Math.min(...way), Math.max(...way)];
    const isTravelling = high - low > ARRIVED;
    if (Math.abs(reported - goal) <= (isTravelling ? ARRIVED : FLICKER)) {
      if (isTravelling) this.tellsOfTravel = true;
      return 'motor';
    }
    if (!isTravelling || reported < low - ARRIVED || reported > high + ARRIVED) return 'finger';
    return this.tellsOfTravel === false && !this.isWhereLeft(reported) ? 'finger' : 'either';
  }

  /** Whether it is still about where the last finger left it. A message may trail a release. */
  isWhereLeft(reported: number): boolean {
    return Math.abs(reported - this.leftAt) <= ARRIVED;
  }

  /** A finger has moved it. Without an echo, it would run back to where it was last sent. */
  follow(position: number, isTouched: boolean): void {
    this.stop();
    this.position = this.leftAt = position;
    if (isTouched) this.send(position, true);
    else this.echo.start(ECHO_REST);
  }

  /** Withdraws what has not been sent. The next drive is sent, whatever the last one was. */
  stop(): void {
    this.echo.stop();
    this.drives = [];
    this.context.output()?.forget(this.key);
  }

  private recentDrives(): Motor['drives'] {
    const since = performance.now() - TRAVEL;
    const { drives } = this;
    if (drives.some(({ to, from = to, at }) => at <= since && Math.abs(to - from) > LONG_WAY))
      this.tellsOfTravel ??= false;
    return drives.filter(({ at }) => at > since);
  }

  private send(position: number, isUrgent = false): boolean {
    const { control } = this.context;
    const output = this.context.output();
    output?.put(this.key, bytesFor(control, valueAt(control, position)), isUrgent);
    return output?.state === 'open';
  }
}
