import { AuxMidiPort, AuxMidiPortRef, Port } from './port';

/** The browser's inputs or outputs. */
interface NativeList<Native> {
  forEach(visit: (native: Native) => void): void;
}

/** All inputs, or all outputs, that have been plugged in so far. */
export class PortList<Native extends MIDIPort, P extends Port<Native>> {
  private readonly all: P[] = [];
  /** How many bindings ask for each id. */
  private readonly claims = new Map<string | undefined, number>();

  constructor(private readonly create: (name: string, rank: number) => P) {}

  get present(): P[] {
    return this.all.filter(({ native }) => native);
  }

  describe(): AuxMidiPort[] {
    return this.present.map(({ ref, state }) => ({ ...ref, isBusy: state === 'busy' }));
  }

  /** Tells whether a port has come or gone. */
  update(list: NativeList<Native>): boolean {
    const natives: Native[] = [];
    list.forEach((native) => native.state === 'connected' && natives.push(native));
    const isAt = (port: P, native: Native): boolean =>
      port.id === native.id && port.name === nameOf(native);
    const gone = this.present.filter((port) => !natives.some((native) => isAt(port, native)));
    gone.forEach((port) => port.detach());
    const come = natives.filter((native) => !this.present.some((port) => isAt(port, native)));
    // Those that have kept their ids take their places first.
    const strangers = come.filter((native) => {
      const known = this.all.find((port) => isAt(port, native));
      known?.attach(native);
      return !known;
    });
    for (const native of strangers) this.vacancyFor(nameOf(native)).attach(native);
    return gone.length + come.length > 0;
  }

  /** It may be gone by now. */
  find({ name, rank = 0, id }: AuxMidiPortRef): P | undefined {
    const twins = this.all.filter((port) => port.name === name);
    const own = twins.find((port) => port.id === id);
    const ranked = twins[rank] as P | undefined;
    // If only one twin is there after a reload, the other's bindings must not fall to it.
    const isTaken = id !== undefined && ranked && this.claims.get(ranked.id);
    return own ?? (isTaken ? undefined : ranked);
  }

  /** Keeps a port that has this id from standing in for another, until this is undone. */
  claim(ref: AuxMidiPortRef | undefined): () => void {
    const count = (change: number): void =>
      void this.claims.set(ref?.id, (this.claims.get(ref?.id) ?? 0) + change);
    count(1);
    return () => count(-1);
  }

  private vacancyFor(name: string): P {
    const twins = this.all.filter((port) => port.name === name);
    const vacant = twins.find(({ native }) => !native);
    if (vacant) return vacant;
    const port = this.create(name, twins.length);
    this.all.push(port);
    return port;
  }
}

function nameOf({ name }: MIDIPort): string {
  return name ?? '';
}
