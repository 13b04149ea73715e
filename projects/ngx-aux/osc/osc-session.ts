import {
  DeviceSocket,
  RoundTrip,
  SocketCodec,
  SocketProtocol,
  SocketWrite,
} from 'ngx-aux/backends';
import { timer } from 'rxjs';
import { isSame, requestFor, valueOf } from './arguments';
import { Deliveries } from './deliveries';
import { Destination } from './delivery';
import { OscProfile } from './osc-profile';
import {
  MAX_PACKET,
  OscMessage,
  OscRequest,
  decodePacket,
  encodeBundle,
  encodeMessage,
} from './packets';
import { WholeReading } from './whole-reading';

/** How many addresses' types are remembered. */
const MAX_HEARD = 100_000;

/** A greeting that has no answer is sent again after this many ms. */
const GREETING_GAP = 1000;

const CODEC: SocketCodec<OscMessage> = {
  encode(request: OscRequest) {
    const packet = encodeMessage(request);
    if (packet.byteLength <= MAX_PACKET) return packet;
    throw new RangeError(
      `The message has ${packet.byteLength} bytes, and UDP carries ${MAX_PACKET} at most.`,
    );
  },
  join: (messages) => encodeBundle(messages as DataView[]),
  decode(frame, drop) {
    if (typeof frame === 'string')
      throw new TypeError('It is text, and OSC travels in binary frames.');
    return decodePacket(new Uint8Array(frame), drop);
  },
};

/** One session with an OSC device. */
export class OscSession {
  private readonly heardTypes = new Map<string, string>();
  /** The streams that were asked for since the last renewal. */
  private readonly streams = new Set<string>();
  private readonly deliveries: Deliveries;
  private readonly whole?: WholeReading;
  /** Those who wait for any word from the device. */
  private readonly listening = new Set<() => void>();

  constructor(
    private readonly socket: DeviceSocket<OscMessage>,
    private readonly roundTrip: RoundTrip,
    private readonly profile: OscProfile,
  ) {
    const { readAll } = profile;
    this.deliveries = new Deliveries((path) => this.destinationOf(path), socket.reported);
    this.whole =
      readAll && new WholeReading(() => this.send(...readAll), this.roundTrip, socket.timeout / 4);
  }

  protocol(): SocketProtocol<OscMessage> {
    const { profile, socket } = this;
    const { ping, renewal = [] } = profile;
    const isReadable = canRead(profile);
    return {
      codec: CODEC,
      greet: () => this.greet(),
      receive: (message) => this.receive(message),
      write: (path, value, write) => this.write(path, value, write),
      subscribe: (path) => this.subscribe(path),
      read: isReadable ? (path) => this.read(path) : undefined,
      // A report may get lost, and a device that has restarted tells nobody.
      poll: isReadable ? socket.timeout * 0.4 : undefined,
      readsBack: false,
      reportsAll: !profile.read,
      ping: ping && (() => this.send(ping, ping)),
      renew: () => {
        this.send(...renewal);
        this.streams.clear();
        if (profile.subscribe) for (const path of socket.paths()) this.subscribe(path);
      },
    };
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
    send();
    if (!ping) return undefined;
    return new Promise((resolve, reject) => {
      const gap = Math.min(GREETING_GAP, timeout / 5);
      const waiting = timer(gap, gap).subscribe(send);
      const advice =
        'The device does not answer. Check that it runs, and the address that the bridge sends to.';
      waiting.add(timer(timeout * 0.8).subscribe(() => reject(new Error(advice))));
      lifetime.add(waiting);
      this.listening.add(() => {
        this.roundTrip.answered(sentAt);
        waiting.unsubscribe();
        resolve();
      });
    });
  }

  private receive(message: OscMessage): void {
    const { heardTypes, listening } = this;
    for (const heard of listening) if (listening.delete(heard)) heard();
    if (this.profile.receive?.(message, this.report)) return;
    if (heardTypes.size < MAX_HEARD) heardTypes.set(message.address, message.types);
    this.report(message.address, valueOf(message));
  }

  private readonly report = (path: string, value: unknown): void => {
    this.socket.report(path, value);
    this.deliveries.hear(path, value);
  };

  private read(path: string): Promise<unknown> | void {
    const { profile, socket, whole } = this;
    if (whole) return whole.whenQuiet();
    // No answer will come, and that is no misspelling.
    if (this.isUnreadAction(path)) return socket.report(path, socket.reported(path));
    this.send(profile.read?.(path));
  }

  private isUnreadAction(path: string): boolean | undefined {
    const { profile, whole } = this;
    return !whole && profile.isAction?.(path) && !profile.read?.(path);
  }

  private write(path: string, value: unknown, write: SocketWrite): Promise<unknown> | undefined {
    const { profile } = this;
    const heard = this.heardTypes.get(path);
    const request = requestFor(path, value, profile.types?.(path, value, heard), heard);
    if (!canRead(profile)) return void this.send(request);
    // Its errors would otherwise come only when its turn does.
    CODEC.encode(request);
    const isEmptyAction = profile.isAction?.(path) && this.socket.reported(path) === undefined;
    if (isEmptyAction || this.isUnreadAction(path)) return this.act(request, write);
    const send = (): void => {
      this.whole?.written();
      this.send(request, profile.read?.(path));
    };
    const [address, types = '', ...args] = request;
    const sent = valueOf({ address, types, args });
    return new Promise((resolve, reject) =>
      this.deliveries.add(path, { value: sent, write, send, resolve, reject }),
    );
  }

  /** An action has no answer of its own. That to a ping behind it shows that the device is there. */
  private act(request: OscRequest, write: SocketWrite): Promise<void> {
    const { ping } = this.profile;
    this.send(request, ping);
    if (!ping) return Promise.resolve();
    return new Promise((resolve) => {
      this.listening.add(resolve);
      write.lifetime.add(() => this.listening.delete(resolve));
    });
  }

  private destinationOf(path: string): Omit<Destination, 'ended'> {
    const { profile, roundTrip } = this;
    return {
      roundTrip,
      timeout: this.socket.timeout,
      took: (written, reported) =>
        reported !== undefined &&
        (isSame(written, reported) || profile.took?.(path, written, reported)),
      verify: (sendAgain) => {
        if (profile.isAction?.(path)) this.send(profile.read?.(path));
        else sendAgain();
        this.whole?.now();
      },
    };
  }

  private subscribe(path: string): void {
    const request = this.profile.subscribe?.(path);
    if (!request || this.streams.has(String(request))) return;
    this.streams.add(String(request));
    this.send(request);
  }

  private send(...requests: (OscRequest | undefined)[]): void {
    for (const request of requests) if (request) this.socket.send(request);
  }
}

export function canRead({ read, readAll }: OscProfile): boolean {
  return read !== undefined || readAll !== undefined;
}
