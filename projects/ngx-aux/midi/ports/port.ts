import { Timer } from '../shared/timer';

/** What a port is found by, also after a reload: its id if that has lasted, or else its name and rank. */
export interface AuxMidiPortRef {
  readonly name: string;
  /** Tells ports of one name apart. The first is 0, which is the default. */
  readonly rank?: number;
  readonly id?: string;
}

/** A port that is plugged in. It can be given as a `port` or an `output`. */
export interface AuxMidiPort extends Required<AuxMidiPortRef> {
  /** Another program holds it. It is tried again until that lets go. */
  readonly isBusy: boolean;
}

/** Whom a port tells of itself. */
export interface PortOwner {
  changed(): void;
  /** It has come back, and the browser does not open it again. */
  stuck(): void;
  report(place: string, cause: unknown): void;
}

/** How often a busy port is tried, in ms. */
const RETRY = 2000;

/** How long a browser may take to reopen a port that has come back, in ms. */
const REOPENING = 1000;

/** One socket of one device. It outlasts its plug, so that a twin never takes its rank. */
export abstract class Port<Native extends MIDIPort = MIDIPort> {
  id = '';
  state: 'gone' | 'closed' | 'opening' | 'open' | 'busy' = 'gone';
  native?: Native;

  /** Whether it was closed before we came. One that the application has opened stays open. */
  private isOurs = false;
  private isKnownBusy = false;
  private attempt?: object;
  private readonly retry = new Timer(() => void this.open());
  private readonly reopening = new Timer(() => {
    if (this.state === 'opening' && this.native?.connection === 'pending') this.owner.stuck();
  });

  constructor(
    readonly name: string,
    readonly rank: number,
    protected readonly owner: PortOwner,
  ) {}

  get label(): string {
    return `MIDI port "${this.name}"`;
  }

  get ref(): Required<AuxMidiPortRef> {
    return { name: this.name, rank: this.rank, id: this.id };
  }

  attach(native: Native): void {
    this.native = native;
    this.id = native.id;
    this.state = 'closed';
    this.isOurs ||= native.connection === 'closed';
  }

  detach(): void {
    this.retry.stop();
    this.reopening.stop();
    this.native = this.attempt = undefined;
    this.state = 'gone';
  }

  /** Resolves when it is open, or has turned out to be busy. */
  async open(): Promise<void> {
    const attempt = (this.attempt = {});
    if (this.state === 'closed') this.state = 'opening';
    if (this.native?.connection === 'pending') this.reopening.start(REOPENING);
    let isOpen = true;
    try {
      await this.native?.open();
    } catch {
      isOpen = false;
    }
    if (attempt !== this.attempt) return;
    const before = this.state;
    this.state = isOpen ? 'open' : 'busy';
    this.isKnownBusy &&= !isOpen;
    if (isOpen) this.opened();
    else this.retry.start(RETRY);
    if (this.state !== before) this.owner.changed();
  }

  /** Called by those who need it. It is said once. */
  complainIfBusy(): void {
    if (this.state !== 'busy' || this.isKnownBusy) return;
    this.isKnownBusy = true;
    this.owner.report(this.label, 'It cannot be opened. Close the program that is using it.');
  }

  /** Leaves it to other programs. */
  close(): void {
    const { native, isOurs } = this;
    this.detach();
    // Some refuse to close what is unplugged, which is closed enough.
    if (isOurs) Promise.resolve(native?.close()).catch(() => undefined);
  }

  protected abstract opened(): void;
}
