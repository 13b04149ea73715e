import { Halves } from '../messages/halves';
import { MAX_7_BITS, Message, Source } from '../messages/message';
import { ticksOf } from '../messages/relative';
import { Input } from '../ports/input';
import { Ports } from '../ports/ports';
import { Allowance } from '../shared/allowance';
import { Timer } from '../shared/timer';
import { AuxMidiControl, lowHalfOf, maxOf, sensorOf, sourceOf } from './control';

/** So many values of one control are taken at once, and then one each `PACE` ms. */
const BURST = 128;
const PACE = 10;

/** Whom a `Receiver` tells. */
export interface ReceiverOwner {
  hears(input: Input): boolean;
  /** A fader's or a button's value as it was sent, or a knob's ticks. */
  receive(value: number): void;
  touch(isDown: boolean): void;
}

/** Turns one control's messages into values. Of a flood it keeps the last, or the sum of the ticks. */
export class Receiver {
  private readonly stops: (() => void)[] = [];
  private readonly halves?: Halves;
  private readonly allowance = new Allowance(BURST, 1 / PACE);
  private readonly pause = new Timer(() => this.flush());
  private waiting?: number;

  constructor(
    private readonly control: AuxMidiControl,
    ports: Ports,
    private readonly owner: ReceiverOwner,
  ) {
    const on = (source: Source | undefined, take: (message: Message) => void): unknown =>
      source &&
      this.stops.push(
        ports.listen(source, (message, input) => owner.hears(input) && take(message)),
      );
    if (maxOf(control) > MAX_7_BITS && !control.pitchBend)
      this.halves = new Halves((value) => this.put(value));
    on(sourceOf(control), (message) => this.take(message));
    on(lowHalfOf(control), ({ value }) => this.halves?.takeLow(value));
    on(sensorOf(control), (message) => {
      // The last move belongs to the gesture that is ending.
      this.halves?.giveUp();
      this.flush();
      owner.touch(isOn(message));
    });
  }

  /** Drops what it has kept back. */
  reset(): void {
    this.halves?.reset();
    this.pause.stop();
    this.waiting = undefined;
  }

  close(): void {
    this.reset();
    this.stops.splice(0).forEach((stop) => stop());
  }

  private take({ value, isLow }: Message): void {
    const { halves, control } = this;
    if (isLow) halves?.takeLow(value);
    else if (halves) halves.takeHigh(value);
    else this.put(control.relative ? ticksOf(control.relative, value) : value);
  }

  private put(value: number): void {
    this.waiting = this.control.relative ? (this.waiting ?? 0) + value : value;
    if (this.pause.isRunning) return;
    const wait = this.allowance.waitFor(1);
    if (wait > 0) this.pause.start(wait);
    else this.flush();
  }

  private flush(): void {
    const { waiting } = this;
    this.pause.stop();
    this.waiting = undefined;
    if (waiting === undefined) return;
    this.allowance.spend(1);
    this.owner.receive(waiting);
  }
}

/** A note is on at any velocity, and a controller from the middle up. */
export function isOn({ kind, value }: Pick<Message, 'kind' | 'value'>): boolean {
  return value > (kind === 'note' ? 0 : MAX_7_BITS / 2);
}
