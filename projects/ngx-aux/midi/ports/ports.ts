import { signal } from '@angular/core';
import { Message, Source, keyOf } from '../messages/message';
import { Surroundings } from '../shared/surroundings';
import { listen } from './access';
import { Input, InputOwner } from './input';
import { Output } from './output';
import { AuxMidiPort } from './port';
import { PortList } from './port-list';

export type Listener = (message: Message, input: Input) => void;

/** The word by which systems tell a device's input from its output, as in "MIDIIN2 (Name)". */
const DIRECTION = /(?<=\b|midi)(in|out)(put)?(?=\b|\d)/gi;

/** The ports of one `MIDIAccess`, as they come and go, and who listens to them. */
export class Ports implements InputOwner {
  readonly inputs = new PortList<MIDIInput, Input>((name, rank) => new Input(name, rank, this));
  readonly outputs = new PortList<MIDIOutput, Output>((name, rank) => new Output(name, rank, this));
  readonly listed = signal<Record<'inputs' | 'outputs', readonly AuxMidiPort[]>>({
    inputs: [],
    outputs: [],
  });
  /** Each is called when a port has come, gone, opened or turned out to be busy. */
  readonly watchers = new Set<() => void>();
  readonly sysexListeners = new Set<(bytes: Uint8Array, input: Input) => void>();
  access?: MIDIAccess;
  /** Set by whoever can get another access. */
  stuck = (): void => undefined;
  /** While this is set, it gets all messages, and the listeners none. */
  learner?: Listener;
  /** Set while the ports are about to be closed, and lights can still be put out. */
  isLeaving = false;

  private readonly listeners = new Map<string, Set<Listener>>();
  private stopListening?: () => void;

  constructor(private readonly surroundings: Surroundings) {}

  /** Resolves when each input is open or busy. */
  async use(access: MIDIAccess | undefined): Promise<void> {
    this.stopListening?.();
    this.isLeaving = true;
    this.changed();
    this.isLeaving = false;
    for (const port of [...this.inputs.present, ...this.outputs.present]) port.close();
    this.access = access;
    this.stopListening = access && listen(access, 'statechange', () => void this.update());
    this.changed();
    await this.update();
  }

  /** Until this is undone. */
  listen(source: Source, listener: Listener): () => void {
    const key = keyOf(source);
    const listeners = this.listeners.get(key) ?? new Set();
    this.listeners.set(key, listeners.add(listener));
    return () => void listeners.delete(listener);
  }

  /** The output of the same device. */
  partnerOf({ name, rank }: Input): Output | undefined {
    const device = (it: string): string => it.replace(DIRECTION, '');
    const ranked = this.outputs.present.filter((output) => output.rank === rank);
    return (
      ranked.find((it) => it.name === name) ?? ranked.find((it) => device(it.name) === device(name))
    );
  }

  /** Gives messages to a learner, or with none to the listeners again. */
  divert(learner: Listener | undefined): void {
    this.learner = learner;
    this.changed();
  }

  receive(message: Message, input: Input): void {
    this.surroundings.outside(() => {
      if (this.learner) return this.learner(message, input);
      const listeners = this.listeners.get(keyOf(message));
      for (const listener of [...(listeners ?? [])]) listener(message, input);
    });
  }

  receiveSysex(bytes: Uint8Array, input: Input): void {
    this.surroundings.outside(() => this.sysexListeners.forEach((it) => it(bytes, input)));
  }

  changed(): void {
    this.surroundings.outside(() => {
      const listed = { inputs: this.inputs.describe(), outputs: this.outputs.describe() };
      if (JSON.stringify(listed) !== JSON.stringify(this.listed())) this.listed.set(listed);
      this.watchers.forEach((watcher) => watcher());
    });
  }

  report(place: string, cause: unknown): void {
    this.surroundings.report(place, cause);
  }

  private update(): Promise<unknown> | undefined {
    const { access, inputs, outputs } = this;
    return this.surroundings.outside(() => {
      // The event also comes for each opening and closing.
      const isNews =
        access && [inputs.update(access.inputs), outputs.update(access.outputs)].includes(true);
      if (!isNews) return undefined;
      const opening = inputs.present
        .filter(({ state }) => state === 'closed')
        .map((it) => it.open());
      this.changed();
      return Promise.all(opening);
    });
  }
}
