import { RoundTrip, SessionSocket, SocketProtocol } from 'ngx-aux/backends';
import { timer } from 'rxjs';
import { valueOf } from './arguments';
import { OSC_CODEC } from './codec';
import { Lease } from './lease';
import { OscLink, OscProfile } from './osc-profile';
import { OscReader } from './osc-reader';
import { OscWriter } from './osc-writer';
import { OscMessage, OscRequest } from './packets';
import { canRead, checkPath } from './profiles';

/** A greeting that has no answer is sent again after this many ms. */
const GREETING_GAP = 1000;

/** One session with an OSC device. */
export class OscSession {
  private readonly reader: OscReader;
  private readonly writer: OscWriter;
  private readonly lease?: Lease;
  /** Set until the device's first word. */
  private greeted?: () => void;

  constructor(
    private readonly socket: SessionSocket<OscMessage>,
    private readonly roundTrip: RoundTrip,
    private readonly profile: OscProfile,
  ) {
    const { lease, ping } = profile;
    this.reader = new OscReader(socket, roundTrip, profile);
    this.writer = new OscWriter(socket, roundTrip, profile, this.reader);
    if (lease && ping && this.canLapse) {
      this.lease = new Lease(lease, () => socket.outdate(() => true));
    }
  }

  protocol(): SocketProtocol<OscMessage> {
    const { profile, reader, writer } = this;
    const { ping, reportsAll = !profile.read } = profile;
    const isReadable = canRead(profile);
    return {
      codec: OSC_CODEC,
      greet: () => this.greet(),
      receive: (message) => this.receive(message),
      write: (path, value, write) => writer.write(checkPath(profile, path), value, write),
      subscribe: (path) => reader.subscribe(checkPath(profile, path)),
      read: isReadable ? (path) => reader.read(path) : undefined,
      poll: isReadable ? (path) => reader.poll(path) : undefined,
      readsBack: false,
      reportsAll,
      ping: ping && (() => this.send(ping, ping)),
      renew: () => this.renew(),
      lease: this.canLapse ? profile.lease : Infinity,
    };
  }

  /** Values that cannot be read again would stay stale. */
  private get canLapse(): boolean {
    return !!this.profile.renewal?.length && canRead(this.profile);
  }

  /** An open socket shows only that the bridge is there. */
  private greet(): Promise<void> | undefined {
    const { greeting = [], ping } = this.profile;
    const { lifetime, timeout } = this.socket;
    let sentAt = 0;
    const send = (): void => {
      sentAt = performance.now();
      this.send(...greeting, ping);
    };
    this.profile.open?.(this.link());
    send();
    if (!ping) return undefined;
    return new Promise((resolve, reject) => {
      const gap = Math.min(GREETING_GAP, timeout / 5);
      const waiting = timer(gap, gap).subscribe(send);
      const advice =
        'The device does not answer. Check that it runs, and the address that the bridge sends to.';
      waiting.add(timer(timeout * 0.8).subscribe(() => reject(new Error(advice))));
      lifetime.add(waiting);
      this.greeted = () => {
        this.greeted = undefined;
        this.roundTrip.answered(sentAt);
        waiting.unsubscribe();
        resolve();
      };
    });
  }

  private renew(): void {
    const { lease, profile } = this;
    this.send(...(profile.renewal ?? []), lease && profile.ping);
    this.reader.renewStreams();
    lease?.renewing();
  }

  private receive(message: OscMessage): void {
    const { profile, writer, lease } = this;
    this.greeted?.();
    if (lease && message.address === profile.ping?.[0]) lease.proven();
    const refusal = profile.refusal?.(message);
    if (refusal) return writer.refused(refusal);
    writer.hear(message);
    if (profile.receive?.(message, this.report)) return;
    writer.noteTypes(message);
    this.report(message.address, valueOf(message));
  }

  private readonly report = (path: string, value: unknown): void =>
    this.writer.deliveries.hear(path, value);

  private link(): OscLink {
    const { socket, report } = this;
    const { lifetime, timeout, reported, paths, every, fail } = socket;
    return {
      lifetime,
      timeout,
      report,
      reported,
      paths,
      every,
      fail,
      send: (...messages) => this.send(...messages),
      greetAgain: () => {
        this.send(...(this.profile.greeting ?? []));
        this.reader.renewStreams();
        socket.outdate(() => true);
      },
      reassigned: (isAffected) => {
        this.writer.deliveries.forget(isAffected);
        socket.reassign(isAffected);
      },
    };
  }

  private send(...requests: (OscRequest | undefined)[]): void {
    for (const request of requests) if (request) this.socket.send(request);
  }
}
