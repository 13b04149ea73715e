import { RoundTrip, SessionSocket, SocketWrite } from 'ngx-aux/backends';
import { timer } from 'rxjs';
import { checked, isSame, requestFor, valueOf } from './arguments';
import { OSC_CODEC } from './codec';
import { Deliveries } from './delivery/deliveries';
import { Destination } from './delivery/parcel';
import { OscProfile, OscRefusal } from './osc-profile';
import { OscReader } from './osc-reader';
import { OscMessage, OscRequest } from './packets';
import { canRead } from './profiles';
import { isInteger, isNear } from './rounding';

/** How many addresses' types are remembered. */
const MAX_HEARD = 100_000;

/** A write that has no answer of its own. */
interface Action {
  readonly path: string;
  /** The device has said something. */
  heard(message: OscMessage): void;
  reject(error: Error): void;
}

/** The writes of one session: which messages they become, and how each comes to its end. */
export class OscWriter {
  readonly deliveries: Deliveries;

  private readonly heardTypes = new Map<string, string>();
  private readonly actions = new Set<Action>();
  private lastRefused?: string;

  constructor(
    private readonly socket: SessionSocket<OscMessage>,
    private readonly roundTrip: RoundTrip,
    private readonly profile: OscProfile,
    private readonly reader: OscReader,
  ) {
    this.deliveries = new Deliveries((path) => this.destinationOf(path), socket);
    socket.lifetime.add(() => this.deliveries.forget(() => true));
  }

  write(path: string, value: unknown, write: SocketWrite): Promise<unknown> | undefined {
    const { profile, reader } = this;
    const isReadable = canRead(profile);
    const isEmptyAction = profile.isAction?.(path) && this.socket.reported(path) === undefined;
    if (!isReadable || isEmptyAction || !reader.canAsk(path)) {
      this.send(this.messagesFor(path, value));
      return isReadable || profile.refusal ? this.awaitAction(path, write) : undefined;
    }
    let sent = value;
    try {
      // Its errors would otherwise come only when its turn does.
      sent = this.asSent(path, value);
    } catch (error) {
      if (!profile.write) throw error;
    }
    const send = (): void => {
      this.send(this.messagesFor(path, value));
      reader.afterWrite(path);
    };
    return new Promise((resolve, reject) =>
      this.deliveries.add(path, { value: sent, write, send, resolve, reject }),
    );
  }

  /** Is given each message but a refusal. */
  hear(message: OscMessage): void {
    if (this.actions.size > 0) for (const action of [...this.actions]) action.heard(message);
  }

  noteTypes({ address, types }: OscMessage): void {
    if (this.heardTypes.size < MAX_HEARD) this.heardTypes.set(address, types);
  }

  refused({ path = this.onlyOpenPath(), reason }: OscRefusal): void {
    const { socket, deliveries, lastRefused } = this;
    const error = new Error(`The device refused the write: ${reason}`);
    const action = [...this.actions].find((it) => it.path === path);
    this.lastRefused = undefined;
    if (path !== undefined && (action || deliveries.refuse(path, error))) {
      if (action && this.actions.delete(action)) action.reject(error);
      this.lastRefused = path;
    } else if (path === undefined) {
      socket.warn(`The device refused a message: ${reason}`);
    } else if (socket.reported(path) === undefined && socket.paths().includes(path)) {
      socket.fail(path, new Error(`The device refused the read: ${reason}`));
    } else if (path !== lastRefused) {
      // Otherwise it is the read behind a write that has failed already.
      socket.warn(`The device refused a message to "${path}": ${reason}`);
    }
  }

  private onlyOpenPath(): string | undefined {
    const paths = new Set([...this.deliveries.underWay, ...[...this.actions].map((it) => it.path)]);
    return paths.size === 1 ? [...paths][0] : undefined;
  }

  private messagesFor(path: string, value: unknown): readonly OscRequest[] {
    const given = this.profile.write?.(path, value);
    if (!given) return [this.usualMessage(path, value)];
    return ((typeof given[0] === 'string' ? [given] : given) as readonly OscRequest[]).map(checked);
  }

  private usualMessage(path: string, value: unknown): OscRequest {
    const { profile } = this;
    const heard = this.heardTypes.get(path);
    const types = profile.types?.(path, value, heard);
    if (types || typeof value !== 'number' || !isInteger(profile.describe?.(path))) {
      return requestFor(path, value, types, heard);
    }
    // Some devices carry their whole numbers in floats.
    return requestFor(path, Math.round(value), undefined, heard ?? 'i');
  }

  /** The value as its types make it. */
  private asSent(path: string, value: unknown): unknown {
    const request = this.usualMessage(path, value);
    const [address, types = '', ...args] = request;
    OSC_CODEC.encode(request);
    return valueOf({ address, types, args });
  }

  /** The answer to a ping behind it shows that the device is there, and has not refused it. */
  private awaitAction(path: string, { lifetime }: SocketWrite): Promise<void> {
    const { ping, refusal } = this.profile;
    if (ping) this.send([ping]);
    else if (!refusal) return Promise.resolve();
    return new Promise((resolve, reject) => {
      let [isHeard, isDue] = [!ping, !refusal];
      const check = (): unknown => isHeard && isDue && this.actions.delete(action) && resolve();
      const action: Action = {
        path,
        reject,
        heard({ address }) {
          isHeard = true;
          isDue ||= address === ping?.[0];
          check();
        },
      };
      this.actions.add(action);
      lifetime.add(() => this.actions.delete(action));
      if (!refusal) return;
      lifetime.add(timer(this.roundTrip.lossTimeout).subscribe(() => ((isDue = true), check())));
    });
  }

  private destinationOf(path: string): Destination {
    const { profile, reader } = this;
    const took: Destination['took'] = (written, reported) =>
      reported !== undefined &&
      (isSame(written, reported) || profile.took?.(path, written, reported));
    const isFloatForInteger = (written: unknown): boolean =>
      /^[ih]$/.test(this.heardTypes.get(path) ?? '') &&
      typeof written === 'number' &&
      !Number.isInteger(written);
    return {
      roundTrip: this.roundTrip,
      timeout: this.socket.timeout,
      isRepeatable: !profile.isAction?.(path),
      isToggle: !!profile.isToggle?.(path),
      isCheapToRead: !profile.readAll,
      read: (isAfterWrite) => reader.verify(path, isAfterWrite),
      took,
      tookAfterAll(written, reported) {
        const known = took(written, reported);
        if (known !== undefined) return known;
        const mayHave = isFloatForInteger(written)
          ? Math.abs(Number(written) - Number(reported)) < 1
          : profile.took || isNear(written, reported, profile.describe?.(path));
        return mayHave ? undefined : false;
      },
      explain: (written) =>
        isFloatForInteger(written)
          ? `It has an integer there, and may ignore a float. If so, have the backend's "types" give "i" for this address.`
          : 'It has refused the write, or never got it.',
    };
  }

  private send(requests: readonly OscRequest[]): void {
    for (const request of requests) this.socket.send(request);
  }
}
