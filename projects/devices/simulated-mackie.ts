// A simulated Mackie Control unit, after TouchMCU's notes on the protocol. It shares no code with the library.

const TEXT = [0xf0, 0x00, 0x00, 0x66, 0x14, 0x12];
const TOP = 16_383;

/** The first strip's notes. The other strips' follow. */
export const KEYS = { record: 0, solo: 8, mute: 16, select: 24, push: 32 };
export const BANK = { left: 46, right: 47, channelLeft: 48, channelRight: 49 };

export interface Manners {
  /** Whether its faders tell of a finger. */
  sensesTouch?: boolean;
  /** A fader that is let go runs back to where it was last sent, after so many ms. */
  returnsAfter?: number;
  /** Whether its faders tell of their motors' travel, as they do of a finger's. */
  reportsTravel?: boolean;
}

export class SimulatedMackie {
  /** From 0 to 1. The ninth is the master. */
  readonly faders: number[] = Array(9).fill(0);
  readonly rings: number[] = Array(8).fill(0);
  readonly overloads: boolean[] = Array(8).fill(false);
  /** The notes whose lamps are lit. */
  readonly lamps = new Set<number>();
  /** Each time that a motor pulled at a finger, or ran back by itself. */
  readonly fights: string[] = [];
  /** Called when anything on it has changed. */
  changed: () => void = () => undefined;

  private readonly text: string[] = Array(112).fill(' ');
  private readonly goals: (number | undefined)[] = [];
  private readonly fingers = new Set<number>();
  private readonly levels: { level: number; at: number }[] = [];
  private readonly timers: ReturnType<typeof setTimeout>[] = [];

  constructor(
    private readonly send: (bytes: number[]) => void,
    private readonly manners: Manners = {},
  ) {}

  /** One of the display's two rows, by strip. */
  row(row: number): string[] {
    return this.rings.map((_, strip) =>
      this.text
        .join('')
        .substr(row * 56 + strip * 7, 7)
        .trim(),
    );
  }

  /** The strips whose lamp of that kind is lit, from 0. */
  lit(key: keyof typeof KEYS): number[] {
    return [...this.rings.keys()].filter((strip) => this.lamps.has(KEYS[key] + strip));
  }

  /** From 0 to 12. It falls by itself, a light in 300 ms. */
  meter(strip: number): number {
    const { level = 0, at = 0 } = this.levels[strip] ?? {};
    return Math.max(level - Math.floor((performance.now() - at) / 300), 0);
  }

  receive(bytes: number[]): void {
    const [status, first, second] = bytes;
    if (status >= 0xe0 && status <= 0xe8) this.drive(status - 0xe0, (second * 128 + first) / TOP);
    else if (status === 0x90) this.lamps[second > 0 ? 'add' : 'delete'](first);
    else if (status === 0xb0 && first >= 48 && first < 56) this.rings[first - 48] = second;
    else if (status === 0xd0) this.measure(first >> 4, first & 15);
    else if (TEXT.every((byte, index) => byte === bytes[index]))
      bytes
        .slice(7, -1)
        .forEach((code, index) => (this.text[bytes[6] + index] = String.fromCharCode(code)));
    this.changed();
  }

  touch(fader: number): void {
    this.fingers.add(fader);
    clearTimeout(this.timers[fader]);
    if (this.manners.sensesTouch !== false) this.send([0x90, 104 + fader, 127]);
  }

  /** It resolves ten bits. */
  move(fader: number, position: number): void {
    const value = Math.round(position * 1023) << 4;
    this.faders[fader] = value / TOP;
    this.send([0xe0 + fader, value & 127, value >> 7]);
    this.changed();
  }

  release(fader: number): void {
    const { sensesTouch, returnsAfter = 1000 } = this.manners;
    const runBack = () => {
      if (this.isAt(fader, this.goals[fader])) return;
      this.fights.push(`Fader ${fader + 1} ran back.`);
      this.travel(fader);
    };
    this.fingers.delete(fader);
    this.timers[fader] = setTimeout(runBack, returnsAfter);
    if (sensesTouch !== false) this.send([0x90, 104 + fader, 0]);
  }

  drag(fader: number, ...positions: number[]): void {
    this.touch(fader);
    positions.forEach((position) => this.move(fader, position));
    this.release(fader);
  }

  /** Right is positive. */
  turn(strip: number, ticks: number): void {
    this.send([0xb0, 16 + strip, ticks < 0 ? 64 - ticks : ticks]);
  }

  key(note: number, isDown: boolean): void {
    this.send([0x90, note, isDown ? 127 : 0]);
  }

  press(note: number): void {
    this.key(note, true);
    this.key(note, false);
  }

  /** What it says when it is switched on, or asked: a serial number and a challenge. */
  greet(): void {
    this.send([...TEXT.slice(0, -1), 0x01, ...Array(11).fill(0x30), 0xf7]);
  }

  private isAt(fader: number, position = this.faders[fader]): boolean {
    return Math.abs(this.faders[fader] - position) < 0.002;
  }

  private drive(fader: number, goal: number): void {
    this.goals[fader] = goal;
    if (!this.fingers.has(fader)) this.travel(fader);
    else if (!this.isAt(fader, goal)) this.fights.push(`Fader ${fader + 1} pulled at the finger.`);
  }

  private travel(fader: number): void {
    const goal = this.goals[fader]!;
    clearTimeout(this.timers[fader]);
    if (!this.manners.reportsTravel) {
      this.faders[fader] = goal;
      return this.changed();
    }
    const step = () => {
      const left = goal - this.faders[fader];
      if (Math.abs(left) > 0.1) this.timers[fader] = setTimeout(step, 20);
      this.move(fader, this.faders[fader] + Math.max(Math.min(left, 0.1), -0.1));
    };
    if (!this.isAt(fader, goal)) this.timers[fader] = setTimeout(step, 20);
  }

  private measure(strip: number, code: number): void {
    if (code >= 14) this.overloads[strip] = code === 14;
    else this.levels[strip] = { level: code, at: performance.now() };
  }
}
