import { OscLink } from '../osc-profile';
import { OscMessage, OscRequest } from '../packets';
import { Markers } from './markers';

/** Has Ardour answer to the sender's port, and not to 8000. It does nothing if that is so already. */
export const ANSWER_HERE: OscRequest = ['/set_surface/port', 'i', 0];

/** Tracks, busses and VCAs. */
const STRIP_TYPES = 159;

/**
 * Strip values with their number in the address (7), a heartbeat (8), the master (16) and meters
 * (128). Ardour ignores bit 30, which tells our settings from equal defaults that report nothing.
 */
const FEEDBACK = 0x4000_009f;

const START_REPORTS: OscRequest = ['/set_surface/feedback', 'i', FEEDBACK];
const ASK_SETTINGS: OscRequest = ['/set_surface'];

/** How often the settings are checked, in ms. */
const PERIOD = 1000;

/** How long a set-up, ours or another page's, is given to get ahead of a query, in ms. */
const HEAD_START = 500;

/** What the rest of the profile learns of its surface. */
export interface SurfaceListener {
  /** Ardour has restarted, or has dropped the surface. */
  lost(): void;
  /** Ardour has our settings, or has finished reporting all values. */
  ready(): void;
}

/**
 * Keeps Ardour's settings for this client right, and touches them only when Ardour says that they
 * are not. Each set-up deletes Ardour's observers, while changes may still be queued for them.
 */
export class Surface {
  /** While it is `dropped`, Ardour sends made-up values to blank a controller's display. */
  state: 'unknown' | 'wrong' | 'reporting' | 'ready' | 'dropped' = 'unknown';
  /** Whether Ardour has reported all values while this page listened. */
  hasReported = false;

  private isAnswering = false;
  /** When this page asked for the settings that come next, unless another page did. */
  private askedAt?: number;
  /** A set-up is on its way, which a query from before this time may not show. */
  private settlesAt?: number;

  constructor(
    private readonly link: OscLink,
    private readonly markers: Markers,
    private readonly listener: SurfaceListener,
  ) {}

  get isSetUp(): boolean {
    return this.state === 'ready' || this.state === 'reporting';
  }

  start(): void {
    this.check();
    this.link.every(PERIOD, () => this.check());
  }

  /** Has Ardour report all values again. This too replaces its observers, though only once. */
  reportAll(): void {
    this.state = 'reporting';
    const done = (): void => {
      if (this.state === 'reporting') this.becomeReady();
    };
    this.link.send(START_REPORTS, this.markers.next(done));
  }

  receive({ address, args }: OscMessage): boolean {
    if (address === '/set_surface') this.hearSettings(args);
    else if (this.state === 'dropped') return true;
    else if (args[0] === ' ' && /^\/(master\/|monitor\/|session_)name$/.test(address)) this.drop();
    else return false;
    return true;
  }

  private check(): void {
    const { link, markers } = this;
    const now = performance.now();
    if (!this.isAnswering) link.send(ANSWER_HERE);
    this.isAnswering = false;
    link.send(
      markers.next(() => (this.askedAt = now)),
      ASK_SETTINGS,
    );
  }

  private hearSettings([bankSize, stripTypes, feedback, gainMode]: readonly unknown[]): void {
    const { askedAt } = this;
    this.isAnswering = true;
    this.askedAt = undefined;
    if (bankSize === 0 && stripTypes === STRIP_TYPES && feedback === FEEDBACK && gainMode === 0) {
      if (!this.isSetUp) this.becomeReady();
      return;
    }
    this.lose('wrong');
    // All pages hear this. The one that asked first mends it.
    if (askedAt === undefined) this.settlesAt ??= performance.now() + HEAD_START;
    else if (askedAt >= (this.settlesAt ?? 0)) this.setUp();
  }

  /** In one message, Ardour would make its observers, delete them, and make them again. */
  private setUp(): void {
    this.settlesAt = performance.now() + HEAD_START;
    // No banks, no reports yet, and gain in dB.
    this.link.send(['/set_surface', 'iiii', 0, STRIP_TYPES, 0, 0], START_REPORTS);
    this.check();
  }

  private becomeReady(): void {
    this.hasReported = this.state === 'wrong' || this.state === 'reporting';
    this.state = 'ready';
    this.settlesAt = undefined;
    this.listener.ready();
  }

  private drop(): void {
    this.lose('dropped');
    this.isAnswering = false;
    this.check();
  }

  private lose(state: 'wrong' | 'dropped'): void {
    const wasSetUp = this.isSetUp;
    this.state = state;
    if (wasSetUp) this.listener.lost();
  }
}
