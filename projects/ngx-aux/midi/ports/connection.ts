import { DOCUMENT, DestroyRef, inject, signal } from '@angular/core';
import { BOOLEAN, checkFields } from '../shared/checks';
import { Surroundings } from '../shared/surroundings';
import { ASKING, AuxMidiStatus, OFF, Standing, requestAccess } from './access';
import { Ports } from './ports';

/** What `enable` asks for. */
export interface AuxMidiEnableOptions {
  /** Also asks for SysEx, which a Mackie unit's display needs. Browsers word their question more sternly then. */
  readonly sysex?: boolean;
  /** In place of the browser's, as from a native shell or a test. */
  readonly access?: MIDIAccess | PromiseLike<MIDIAccess>;
}

interface Request {
  readonly sysex: boolean;
  readonly outcome: Promise<AuxMidiStatus>;
}

/** `enable` waits no longer than this for a port to open, in ms. */
const OPENING = 1000;

/** Gets hold of a `MIDIAccess`, and knows how that stands. Make it in an injection context. */
export class Connection {
  readonly standing = signal<Standing>(OFF);

  /** The latest request, while it is open. An unanswered one never settles, so a later one may overtake it. */
  private request?: Request;

  constructor(
    private readonly ports: Ports,
    private readonly surroundings: Surroundings,
  ) {
    const window = inject(DOCUMENT).defaultView;
    // A page that is left must not keep a talkback open. It may come back from the browser's cache.
    const leave = (): void => void ports.use(undefined);
    const resume = ({ persisted }: PageTransitionEvent): void =>
      void (persisted && ports.use(this.standing().access));
    surroundings.outside(() => {
      window?.addEventListener('pagehide', leave);
      window?.addEventListener('pageshow', resume);
    });
    inject(DestroyRef).onDestroy(() => {
      window?.removeEventListener('pagehide', leave);
      window?.removeEventListener('pageshow', resume);
    });
  }

  async enable(options: AuxMidiEnableOptions): Promise<AuxMidiStatus> {
    const isAccess = (it: unknown): boolean => 'inputs' in Object(it) || 'then' in Object(it);
    checkFields("enable()'s options", options, {
      sysex: BOOLEAN,
      access: [isAccess, 'a MIDIAccess, which has "inputs", or a promise of one'],
    });
    const { sysex = false, access: own }: AuxMidiEnableOptions = options;
    const { standing, request } = this;
    const { access: present } = standing();
    if (request && !own && (request.sysex || !sysex)) return request.outcome;
    if (present && (own ? own === present : !sysex || present.sysexEnabled)) return 'ready';
    if (!present) standing.set(ASKING);
    return this.ask(sysex, own);
  }

  disable(): void {
    this.request = undefined;
    this.standing.set(OFF);
    void this.ports.use(undefined);
  }

  private ask(sysex: boolean, own?: AuxMidiEnableOptions['access']): Promise<AuxMidiStatus> {
    // Firefox leaves a port pending for good when it comes back. A new access has it closed.
    this.ports.stuck = () =>
      void (own || this.request || this.ask(!!this.standing().access?.sysexEnabled));
    const outcome = requestAccess(sysex, own).then((answer) => this.take(answer, next));
    const next: Request = (this.request = { sysex, outcome });
    return outcome;
  }

  private async take(answer: Standing, request: Request): Promise<AuxMidiStatus> {
    const { standing, surroundings } = this;
    const { access, status, advice } = answer;
    if (request !== this.request) return this.request?.outcome ?? standing().status;
    this.request = undefined;
    // What works goes on working when SysEx is refused.
    standing.set(standing().access && !access ? { ...standing(), advice } : answer);
    if (access) await surroundings.outside(() => this.open(access));
    return status;
  }

  private open(access: MIDIAccess): Promise<void> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(resolve, OPENING);
      void this.ports
        .use(access)
        .then(resolve, reject)
        .finally(() => clearTimeout(timer));
    });
  }
}
