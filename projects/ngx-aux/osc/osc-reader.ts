import { RoundTrip, SessionSocket } from 'ngx-aux/backends';
import { OscProfile } from './osc-profile';
import { OscMessage } from './packets';
import { pollOf } from './profiles';
import { WholeReading } from './whole-reading';

/** Paths that are read by the same message within this time share it, in ms. */
const MOMENT = 20;

/** Has the device of one session report its values. */
export class OscReader {
  private readonly whole?: WholeReading;
  /** The streams that were asked for since the last renewal. */
  private readonly streams = new Set<string>();
  private readonly recent = new Set<string>();
  private recentSince = -Infinity;

  constructor(
    private readonly socket: SessionSocket<OscMessage>,
    roundTrip: RoundTrip,
    private readonly profile: OscProfile,
  ) {
    const { readAll } = profile;
    const send = (): void => readAll?.forEach((request) => socket.send(request));
    this.whole = readAll && new WholeReading(send, roundTrip, socket.timeout / 4);
  }

  /** Whether the device can be made to say what it has there. */
  canAsk(path: string): boolean {
    const { profile } = this;
    if (profile.isStream?.(path)) return false;
    return !!this.whole || !profile.isAction?.(path) || !!profile.read?.(path);
  }

  read(path: string): Promise<unknown> | void {
    const { socket, whole, recent } = this;
    // No answer will come, and that is no misspelling.
    if (!this.canAsk(path)) return socket.report(path, socket.reported(path));
    if (whole) return whole.whenQuiet();
    const request = this.profile.read?.(path);
    if (!request) return;
    if (performance.now() - this.recentSince > MOMENT) {
      this.recentSince = performance.now();
      recent.clear();
    }
    if (request[0] !== path && recent.has(String(request))) return;
    recent.add(String(request));
    socket.send(request);
  }

  /** A report may get lost, and a device that has restarted tells nobody. */
  poll(path: string): number | undefined {
    if (this.profile.isStream?.(path)) return undefined;
    return pollOf(this.profile, path) ?? this.socket.timeout * 0.4;
  }

  afterWrite(path: string): void {
    this.recent.clear();
    this.whole?.written();
    this.ask(path);
  }

  /** Reads out of turn, to learn what has become of a write. */
  verify(path: string, isAfterWrite = false): void {
    if (!isAfterWrite) this.ask(path);
    this.whole?.now();
  }

  subscribe(path: string): void {
    const request = this.profile.subscribe?.(path);
    if (!request || this.streams.has(String(request))) return;
    this.streams.add(String(request));
    this.socket.send(request);
  }

  renewStreams(): void {
    this.streams.clear();
    if (this.profile.subscribe) for (const path of this.socket.paths()) this.subscribe(path);
  }

  private ask(path: string): void {
    const request = this.profile.read?.(path);
    if (request) this.socket.send(request);
  }
}
