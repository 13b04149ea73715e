import { Input } from './input';
import { Output } from './output';
import { AuxMidiPortRef, Port } from './port';
import { Ports } from './ports';

/** Which ports to use. Text is a port's exact name. */
export interface AuxMidiPorts {
  /** The input. */
  readonly port?: string | AuxMidiPortRef;
  /** Where lamps and motors are, if that is not the output of the input's name. */
  readonly output?: string | AuxMidiPortRef;
}

/** Linux always has this port, which only sends back what it gets. */
const LOOP = /^Midi Through/;

/** The ports of one binding, or of a whole surface. */
export class Route {
  /** The controller that it follows, if that is plugged in. */
  input?: Input;
  output?: Output;

  private readonly refs: Partial<Record<keyof AuxMidiPorts, AuxMidiPortRef>>;
  private readonly claims: (() => void)[];
  /** With no port named: the one that it has settled on, and those that were there beside it. */
  private chosen?: Input;
  private readonly passedOver = new Set<Input>();
  private readonly takesAny: boolean;

  /** @param takesAny With no port named, it follows whichever speaks, and not just the only one. */
  constructor(
    readonly ports: Ports,
    { port, output }: AuxMidiPorts,
    takesAny: boolean,
  ) {
    this.takesAny = takesAny && port === undefined;
    this.refs = { port: refOf(port), output: refOf(output) };
    this.claims = [ports.inputs.claim(this.refs.port), ports.outputs.claim(this.refs.output)];
  }

  /** The inputs that it could follow, where none is named. */
  get candidates(): Input[] {
    return this.refs.port ? [] : this.ports.inputs.present.filter(({ name }) => !LOOP.test(name));
  }

  /** Whether a controller could speak to it now. */
  get isOpen(): boolean {
    const { input, ports } = this;
    const inputs = this.takesAny ? ports.inputs.present : [input];
    return !ports.isLeaving && inputs.some((it) => it?.state === 'open');
  }

  get isBusy(): boolean {
    return [this.input, this.output].some((it) => it?.state === 'busy');
  }

  /** Whether it listens to this input. If so, it follows that one from now on. */
  hears(input: Input): boolean {
    if (input !== this.input && this.takesAny) {
      this.chosen = input;
      this.update();
    }
    return input === this.input;
  }

  update(): void {
    const { ports, refs } = this;
    const input = (this.input = ifPresent(
      refs.port ? ports.inputs.find(refs.port) : this.choose(),
    ));
    this.output = refs.output ? ifPresent(ports.outputs.find(refs.output)) : this.partnerOf(input);
    input?.complainIfBusy();
    this.output?.complainIfBusy();
  }

  /** Its output, opened only now, so that one which is never used stays free for other programs. */
  openOutput(): Output | undefined {
    const { output } = this;
    if (output?.state === 'closed') void output.open();
    return output;
  }

  close(): void {
    this.claims.splice(0).forEach((undo) => undo());
  }

  /** On a loop, a lamp would come back as a press. */
  private partnerOf(input: Input | undefined): Output | undefined {
    return input && !LOOP.test(input.name) ? this.ports.partnerOf(input) : undefined;
  }

  /** When the chosen one is unplugged, the keyboard beside it must not be taken in its place. */
  private choose(): Input | undefined {
    const { candidates, passedOver } = this;
    if (this.chosen?.native) candidates.forEach((it) => passedOver.add(it));
    else if (candidates.length === 1 && !passedOver.has(candidates[0])) [this.chosen] = candidates;
    return this.chosen;
  }
}

export function refOf(port: string | AuxMidiPortRef | undefined): AuxMidiPortRef | undefined {
  return typeof port === 'string' ? { name: port } : port;
}

function ifPresent<P extends Port>(port: P | undefined): P | undefined {
  return port?.native && port;
}
