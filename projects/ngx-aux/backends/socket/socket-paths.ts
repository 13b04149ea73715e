import { ɵsameValue as sameValue } from 'ngx-aux';
import { PathFilter, ValueObserver } from '../backend';
import { withMessage } from '../remote/reason';
import { SessionHost } from '../remote/session';
import { Pacer } from '../shared/pacer';
import { Requesters } from '../shared/requesters';
import { ReadPath, Reader } from './reader';
import { RoundTripEstimate } from './round-trip';
import { runHook } from './run-hook';
import { SocketProtocol } from './socket-protocol';

/** How many values that nobody uses are kept. */
const MAX_KEPT = 100_000;

/** One path, while it is in use. */
export class PathInUse {
  /** Replaced rather than changed, so that observers may come and go while they are told. */
  observers: readonly ValueObserver[] = [];
  /** The same, as those who wait for a read. */
  readonly requesters = new Requesters();
  reader?: Reader;
  value: unknown;
  /** `written` is a value whose repetition would be news, since a write or a gap has come after it. */
  state: 'none' | 'told' | 'written' | 'failed' = 'none';
  /** The message in which it was last reported. */
  reportedIn = 0;

  /**
   * @param isAnswer It was read, and so may be no news.
   * @param isUnasked Nothing was asked of the device, so even a first value is a change.
   */
  tell(value: unknown, isAnswer: boolean, isUnasked = false): void {
    if (isAnswer && this.state === 'told' && sameValue(value, this.value)) return;
    const isFirstChange = isUnasked && this.state === 'none';
    this.value = value;
    this.state = 'told';
    for (const observer of this.observers) {
      if (isFirstChange && observer.changed) observer.changed(value);
      else observer.next(value);
    }
  }

  fail(error: unknown): void {
    this.value = undefined;
    this.state = 'failed';
    for (const observer of this.observers) observer.error(withMessage(error));
  }
}

/** The values of one session: which are in use, and how each comes by its first. */
export class SocketPaths {
  readonly inUse = new Map<string, PathInUse>();

  private readonly kept?: Map<string, unknown>;
  private readonly queue: Pacer;
  private readonly retries: Pacer;

  constructor(
    private readonly protocol: Omit<SocketProtocol, 'receive' | 'codec'>,
    private readonly host: SessionHost,
    private readonly roundTrip: RoundTripEstimate,
    private readonly requests: ReadPath['requests'],
  ) {
    const { reportsAll = !protocol.read && !protocol.subscribe, maxReads = 20 } = protocol;
    if (reportsAll) this.kept = new Map();
    this.queue = new Pacer(maxReads);
    this.retries = new Pacer(Math.ceil(maxReads / 2));
  }

  observe(name: string, observer: ValueObserver): () => void {
    const shared = this.inUse.get(name);
    const path = shared ?? new PathInUse();
    path.observers = [...path.observers, observer];
    const stopRequesting = path.requesters.add(observer);
    if (!shared) this.begin(name, path);
    else if (path.state === 'told' || path.state === 'written') observer.next(path.value);
    return () => {
      stopRequesting();
      path.observers = path.observers.filter((other) => other !== observer);
      if (path.observers.length === 0 && this.inUse.get(name) === path) this.end(name, path);
    };
  }

  /** @param message Counts the messages that have arrived. */
  report(name: string, value: unknown, message: number): void {
    const path = this.inUse.get(name);
    if (!path) return this.keep(name, value);
    path.reportedIn = message;
    const { reader } = path;
    const isUnasked = message > 0 && !reader && !this.protocol.subscribe;
    if (!reader?.isOutdated) path.tell(value, reader?.isReading ?? false, isUnasked);
    reader?.heard();
  }

  reported(name: string): unknown {
    const path = this.inUse.get(name);
    return path ? path.value : this.kept?.get(name);
  }

  /** A write has been sent to a device that will not confirm it. */
  stand(name: string, value: unknown): void {
    const path = this.inUse.get(name);
    if (!path) return this.keep(name, value);
    path.value = value;
    path.state = 'written';
    path.reader?.outdate();
  }

  /** @param isOutdated Picks the paths that must be told again. Left out, all are read, and only changes told. */
  resync(isOutdated?: PathFilter): void {
    const { protocol, kept } = this;
    for (const name of (protocol.read && kept?.keys()) ?? []) {
      if (isOutdated?.(name) ?? true) kept?.delete(name);
    }
    for (const [name, path] of [...this.inUse]) {
      if (isOutdated && !isOutdated(name)) continue;
      if (isOutdated && path.state === 'told') path.state = 'written';
      runHook(() => protocol.unsubscribe?.(name));
      this.subscribe(name, path, () => path.reader?.[isOutdated ? 'startOver' : 'readSoon']());
    }
  }

  private begin(name: string, path: PathInUse): void {
    const { protocol, host, kept } = this;
    const { poll } = protocol;
    this.inUse.set(name, path);
    if (protocol.read) {
      path.reader = new Reader({
        queue: this.queue,
        retries: this.retries,
        observers: path.requesters,
        roundTrip: this.roundTrip,
        requests: this.requests,
        timeout: host.timeout,
        read: () => (host.lifetime.closed ? undefined : protocol.read?.(name)),
        poll: () => (typeof poll === 'function' ? poll(name) : poll),
        found: (value) => path.tell(value, true),
        fail: (error) => path.fail(error),
        missed: () => this.measureElsewhere(),
      });
    }
    const known = kept?.get(name);
    kept?.delete(name);
    if (known !== undefined) this.report(name, known, 0);
    this.subscribe(name, path, () => path.state === 'told' || path.reader?.readNow());
  }

  /**
   * Until something has answered, each silent path keeps its place for long. Its neighbours may well
   * be missing too, so one from the far end of the queue goes next.
   */
  private measureElsewhere(): void {
    if (this.roundTrip.isMeasured) return;
    [...this.inUse.values()].findLast(({ reader }) => reader?.isInLine)?.reader?.readFirst();
  }

  /** The read comes second, or a change between the two would be missed. */
  private subscribe(name: string, path: PathInUse, read: () => unknown): void {
    runHook(
      () => this.protocol.subscribe?.(name),
      read,
      (error) => path.fail(error),
    );
  }

  private end(name: string, path: PathInUse): void {
    const { protocol, host } = this;
    this.inUse.delete(name);
    path.reader?.stop();
    if (host.lifetime.closed) return;
    this.keep(name, path.value);
    // A device that goes on reporting the path does no harm.
    runHook(() => protocol.unsubscribe?.(name));
  }

  private keep(name: string, value: unknown): void {
    const { kept } = this;
    if (!kept) return;
    if (value === undefined) kept.delete(name);
    else if (kept.size < MAX_KEPT || kept.has(name)) kept.set(name, value);
    else
      this.host.report(
        `The device reports over ${MAX_KEPT} paths. Further ones are not kept until they are in use.`,
      );
  }
}
