/** What a port needs of its simulated controller. */
export interface Socket {
  readonly name: string;
  readonly id: string;
  readonly isBusy: boolean;
  readonly isPlugged: boolean;
  receive(bytes: number[]): void;
}

const SYSEX = 0xf0;

/** Whole messages with no running status, in hexadecimal digits. */
const WHOLE =
  /^([89abe].([0-7].){2}|[cd].[0-7].|f0([0-7].)*f7|f[13][0-7].|f2([0-7].){2}|f[68abcef])+$/;

/** Calls the listeners, and the handler property. */
export function dispatch(target: EventTarget, type: string, fields: object): void {
  const event = Object.assign(new Event(type), fields);
  target.dispatchEvent(event);
  (Reflect.get(target, `on${type}`) as EventListener | undefined)?.call(target, event);
}

export abstract class TestPort extends EventTarget {
  abstract readonly type: MIDIPortType;
  readonly manufacturer = '';
  connection: MIDIPortConnectionState = 'closed';

  constructor(
    protected readonly socket: Socket,
    protected readonly hasSysex: boolean,
    private readonly changed: (port: TestPort) => void,
  ) {
    super();
  }

  get id(): string {
    return `${this.type}-${this.socket.id}`;
  }

  get name(): string {
    return this.socket.name;
  }

  get state(): MIDIPortDeviceState {
    return this.socket.isPlugged ? 'connected' : 'disconnected';
  }

  async open(): Promise<this> {
    if (!this.tryToOpen()) throw new DOMException('The port is in use.', 'NotAllowedError');
    return this;
  }

  async close(): Promise<this> {
    if (this.connection !== 'closed') this.become('closed');
    return this;
  }

  /** One that was open waits for its return, and is then opened again. */
  replugged(): void {
    const { isPlugged, isBusy } = this.socket;
    if (this.connection === 'closed' || (isPlugged && isBusy)) this.become('closed');
    else this.become(isPlugged ? 'open' : 'pending');
  }

  protected tryToOpen(): boolean {
    if (this.connection !== 'closed') return true;
    if (this.socket.isBusy) return false;
    this.become(this.socket.isPlugged ? 'open' : 'pending');
    return true;
  }

  private become(connection: MIDIPortConnectionState): void {
    this.connection = connection;
    // A browser tells of it later.
    void Promise.resolve().then(() => {
      dispatch(this, 'statechange', { port: this });
      this.changed(this);
    });
  }
}

export class TestInput extends TestPort {
  readonly type = 'input';

  deliver(bytes: readonly number[]): void {
    if (Reflect.get(this, 'onmidimessage')) this.tryToOpen();
    if (this.connection === 'open' && (this.hasSysex || bytes[0] !== SYSEX))
      dispatch(this, 'midimessage', { data: Uint8Array.from(bytes) });
  }
}

export class TestOutput extends TestPort {
  readonly type = 'output';

  send(data: Iterable<number>): void {
    const bytes = [...data];
    const digits = bytes.map((byte) => byte.toString(16).padStart(2, '0'));
    if (digits.some((it) => it.length > 2) || !WHOLE.test(digits.join('')))
      throw new TypeError(`[${digits.join(' ')}] is no MIDI message.`);
    if (!this.hasSysex && bytes.includes(SYSEX))
      throw new DOMException('SysEx was not asked for.', 'InvalidAccessError');
    if (!this.socket.isPlugged) throw new DOMException('The port is gone.', 'InvalidStateError');
    if (this.tryToOpen()) this.socket.receive(bytes);
  }
}
