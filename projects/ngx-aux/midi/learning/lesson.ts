import { AuxMidiControl, AuxMidiSensor, kindOf, sourceOf } from '../bindings/control';
import { isOn } from '../bindings/receiver';
import { TOUCH } from '../mackie/protocol';
import {
  LOW_HALF,
  MAX_7_BITS,
  Message,
  NRPN_HIGH,
  NRPN_LOW,
  Source,
  keyOf,
} from '../messages/message';
import { Input } from '../ports/input';
import { Timer } from '../shared/timer';
import { Verdict, recognize } from './recognize';

/** What `learn` waits for. */
export interface AuxMidiLearnOptions {
  /** Passes over the other kind. A `fader` is any control that is moved. */
  readonly only?: 'fader' | 'button';
}

/** How many messages of each port are looked at. */
const MAX_HEARD = 256;

/** A movement has ended when its control has rested for so many ms. */
const REST = 350;

/** One that goes on is taken as it is after so many ms. */
const ENOUGH = 2000;

interface Candidate {
  readonly input: Input;
  readonly control: AuxMidiControl;
  readonly since: number;
}

/** Listens to all ports until it has recognized one control. */
export class Lesson {
  private readonly heard = new Map<Input, Message[]>();
  /** Each port's keys that are down, in their order. */
  private readonly down = new Map<Input, Map<string, Source>>();
  private candidate?: Candidate;
  private touch?: Source;
  private readonly rest = new Timer(() => this.conclude());

  constructor(
    private readonly options: AuxMidiLearnOptions,
    private readonly needsOtherWay: () => void,
    private readonly learnt: (control: AuxMidiControl) => void,
  ) {}

  hear(message: Message, input: Input): void {
    const heard = this.heard.get(input) ?? [];
    if (heard.push(message) > MAX_HEARD) heard.shift();
    this.heard.set(input, heard);
    this.noteKey(message, input);
    if (this.isPartOfNrpn(message, heard)) return;
    const verdict = recognize(message, heard);
    if (verdict === 'other-way' && this.options.only !== 'button') this.needsOtherWay();
    if (this.isCandidate(message, input)) this.renew(verdict);
    else if (typeof verdict === 'object') this.propose(verdict, input);
  }

  end(): void {
    this.rest.stop();
  }

  private noteKey(message: Message, input: Input): void {
    const down = this.down.get(input) ?? new Map<string, Source>();
    const key = keyOf(message);
    this.down.set(input, down);
    const values = this.heard
      .get(input)!
      .filter((it) => keyOf(it) === key)
      .map(({ value }) => value);
    // A fader that comes to its top has sent other values on the way, and an endless knob repeats itself.
    const isSwitch = values.every(
      (value, index) => value % MAX_7_BITS === 0 && value !== values[index - 1],
    );
    const isKey = message.kind === 'note' || (message.kind === 'cc' && isSwitch);
    if (isKey && isOn(message)) down.set(key, message);
    else if (down.delete(key) && this.candidate && !this.rest.isRunning) this.rest.start(REST);
  }

  private isPartOfNrpn({ kind, number }: Message, heard: Message[]): boolean {
    return (
      kind === 'cc' &&
      (number === NRPN_HIGH || number === NRPN_LOW) &&
      heard.some((it) => it.kind === 'nrpn')
    );
  }

  private isCandidate(message: Message, input: Input): boolean {
    const { candidate } = this;
    if (candidate?.input !== input) return false;
    const { kind, channel, number } = sourceOf(candidate.control);
    // Its other half may be the later one to show.
    const isHalf = kind === 'cc' && number < 2 * LOW_HALF && message.number === (number ^ LOW_HALF);
    return (
      message.kind === kind && message.channel === channel && (message.number === number || isHalf)
    );
  }

  private renew(verdict: Verdict): void {
    const { input, since } = this.candidate!;
    if (typeof verdict === 'object') this.candidate = { input, since, control: verdict };
    if (performance.now() - since < ENOUGH || !this.rest.isRunning) this.rest.start(REST);
  }

  /** A movement goes before a press, which may have been the finger coming on. */
  private propose(control: AuxMidiControl, input: Input): void {
    const isButton = kindOf(control) === 'button';
    const { only } = this.options;
    if (only === 'button' && !isButton) return this.passOver(this.sensorFor(control, input), input);
    if (only === 'fader' && isButton) return;
    if (this.candidate && (isButton || kindOf(this.candidate.control) !== 'button')) return;
    this.candidate = { input, control, since: performance.now() };
    this.touch = isButton ? undefined : this.sensorFor(control, input);
    this.rest.start(REST);
  }

  private passOver(sensor: Source | undefined, input: Input): void {
    const others = this.heard.get(input)!.filter((it) => !sensor || keyOf(it) !== keyOf(sensor));
    this.heard.set(input, others);
  }

  /** A neighbour's may be touched too. */
  private sensorFor(control: AuxMidiControl, input: Input): Source | undefined {
    const own = keyOf(sourceOf(control));
    const keys = [...this.down.get(input)!.values()].filter((it) => keyOf(it) !== own);
    const mackie = keys.find(({ number }) => number === mackieTouchOf(control));
    return mackie ?? keys.at(-1);
  }

  private conclude(): void {
    const { touch } = this;
    const { input, control } = this.candidate!;
    // A motor would not know that the finger is still on it, and a key may yet turn out to be a sensor.
    const key = kindOf(control) === 'button' ? sourceOf(control) : touch;
    if (key && this.down.get(input)!.has(keyOf(key))) return;
    const sensor: AuxMidiSensor | undefined = touch && {
      channel: touch.channel,
      [touch.kind]: touch.number,
    };
    // Only Mackie's kind is sure to have a motor, and a wrong guess would make the value jump.
    const hasMotor = touch?.kind === 'note' && touch.number === mackieTouchOf(control);
    this.learnt({
      port: input.ref,
      ...control,
      ...(sensor && { touch: sensor }),
      ...(hasMotor && { motor: true }),
    });
  }
}

/** The touch note that this control has, if it is a Mackie unit's fader. */
function mackieTouchOf({ pitchBend, channel }: AuxMidiControl): number | undefined {
  return pitchBend && TOUCH + channel - 1;
}
