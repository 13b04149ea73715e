import { TestInput, TestOutput, TestPort, dispatch } from './test-midi-ports';

/** A simulated controller, with an input and an output. */
export interface AuxTestController {
  /** What the page has sent to it, one entry for each call of `send`. */
  readonly received: number[][];
  /** Is given what the page sends, in place of `received`. */
  onReceive?: (bytes: number[]) => void;
  /** Another program holds it, so it cannot be opened. */
  isBusy: boolean;
  /** Sends messages to the page, as when it is played. */
  send(...messages: readonly (readonly number[])[]): void;
  unplug(): void;
  /** Plugs it in again. */
  plug(): void;
}

/** Stands in for Web MIDI, with the manners of its specification. */
export class AuxTestMidi {
  /** What the user allows when the page asks. */
  permission: 'all' | 'no-sysex' | 'none' = 'all';

  private readonly controllers: Controller[] = [];
  private readonly accesses: TestAccess[] = [];

  /** Plugs a new controller in. Several may have one name. */
  plug(name = 'Test controller', id = `${this.controllers.length}`): AuxTestController {
    const controller = new Controller(name, id);
    this.controllers.push(controller);
    this.accesses.forEach((access) => access.add(controller));
    controller.plug();
    return controller;
  }

  /** As `navigator.requestMIDIAccess`. Give its result to `enable({ access })`. */
  readonly request = async ({ sysex = false }: MIDIOptions = {}): Promise<MIDIAccess> => {
    if (this.permission === 'none' || (sysex && this.permission === 'no-sysex'))
      throw new DOMException('MIDI was refused.', 'NotAllowedError');
    const access = new TestAccess(sysex);
    this.controllers.forEach((controller) => access.add(controller));
    this.accesses.push(access);
    return access as EventTarget as MIDIAccess;
  };

  /** Takes the place of the browser's Web MIDI, until the returned function is called. */
  install(): () => void {
    const name = 'requestMIDIAccess';
    Object.defineProperty(navigator, name, { value: this.request, configurable: true });
    return () => void Reflect.deleteProperty(navigator, name);
  }
}

class Controller implements AuxTestController {
  readonly received: number[][] = [];
  onReceive?: (bytes: number[]) => void;
  isBusy = false;
  isPlugged = false;
  /** Each access has its own. */
  readonly ports: TestPort[] = [];

  constructor(
    readonly name: string,
    readonly id: string,
  ) {}

  send(...messages: readonly (readonly number[])[]): void {
    for (const bytes of messages)
      for (const port of this.ports) if (port instanceof TestInput) port.deliver(bytes);
  }

  receive(bytes: number[]): void {
    if (this.onReceive) this.onReceive(bytes);
    else this.received.push(bytes);
  }

  plug(): void {
    this.connect(true);
  }

  unplug(): void {
    this.connect(false);
  }

  private connect(isPlugged: boolean): void {
    if (isPlugged === this.isPlugged) return;
    this.isPlugged = isPlugged;
    this.ports.forEach((port) => port.replugged());
  }
}

class TestAccess extends EventTarget {
  private readonly ports: TestPort[] = [];

  constructor(readonly sysexEnabled: boolean) {
    super();
  }

  get inputs(): Map<string, TestPort> {
    return this.list('input');
  }

  get outputs(): Map<string, TestPort> {
    return this.list('output');
  }

  add(controller: Controller): void {
    const changed = (port: TestPort): void => dispatch(this, 'statechange', { port });
    const ports = [TestInput, TestOutput].map(
      (Port) => new Port(controller, this.sysexEnabled, changed),
    );
    this.ports.push(...ports);
    controller.ports.push(...ports);
  }

  private list(type: MIDIPortType): Map<string, TestPort> {
    const present = this.ports.filter((port) => port.type === type && port.state === 'connected');
    return new Map(present.map((port) => [port.id, port]));
  }
}
