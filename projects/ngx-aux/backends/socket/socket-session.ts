import {
  AuxConfirm,
  ɵhasMethod as hasMethod,
  ɵmessageOf as messageOf,
  ɵsameValue as sameValue,
} from 'ngx-aux';
import { Subscription, TeardownLogic, interval } from 'rxjs';
import { PathFilter, ValueObserver } from '../backend';
import { Reply, Session, SessionHost } from '../remote/session';
import { checkPeriod } from '../shared/checks';
import { checkProtocol } from './check-protocol';
import { JSON_CODEC } from './json-codec';
import { Messages } from './messages';
import { Requests } from './requests';
import { RoundTrip, RoundTripEstimate } from './round-trip';
import { runHook } from './run-hook';
import { FrameReader, Wire } from './socket-link';
import { SocketPaths } from './socket-paths';
import { SessionSocket, SocketCodec, SocketProtocol } from './socket-protocol';

/** Runs a user's protocol over one open socket. */
export class SocketSession<M> implements Session {
  readonly renew: () => void;
  readonly lease?: number;

  private readonly protocol: SocketProtocol<M>;
  private readonly requests: Requests<M>;
  private readonly messages: Messages<M>;
  private readonly paths: SocketPaths;
  /** Counts the messages that have arrived. */
  private received = 0;

  constructor(
    private readonly wire: Wire,
    private readonly host: SessionHost,
    describe: (socket: SessionSocket<M>, roundTrip: RoundTrip) => SocketProtocol<M>,
  ) {
    this.requests = new Requests(host, (message) => this.send(message));
    const roundTrip = new RoundTripEstimate();
    const protocol = (this.protocol = checkProtocol(describe(this.socket(), roundTrip)));
    const { codec = JSON_CODEC as SocketCodec<M>, batch = false } = protocol;
    this.paths = new SocketPaths(protocol, host, roundTrip, this.requests);
    this.messages = new Messages(wire, codec, batch, {
      take: (message) => this.take(message),
      drop: (problem) => this.drop(problem),
    });
    const canAskAgain = protocol.read ?? protocol.subscribe;
    this.lease = protocol.renew && canAskAgain ? protocol.lease : Infinity;
    this.renew = oneAtATime(
      () => protocol.renew?.(),
      (error) => host.lost(error),
    );
  }

  start(): FrameReader {
    const { protocol, host } = this;
    runHook(
      () => protocol.greet?.(),
      () => host.opened(this),
      (error) => host.lost(error),
    );
    return this.messages;
  }

  observe(path: string, observer: ValueObserver): TeardownLogic {
    return this.paths.observe(path, observer);
  }

  set(name: string, value: unknown, reply: Reply, confirm?: AuxConfirm): TeardownLogic {
    const { protocol, paths, received: sentAfter } = this;
    if (!protocol.write) throw new Error('The protocol has no "write", so it is read-only.');
    if (!this.wire.isOpen()) throw new Error('The link is closing, so nothing was sent.');
    const write = {
      lifetime: new Subscription(),
      delivered: reply.delivered,
      queued: reply.queued,
    };
    const written = paths.inUse.get(name);
    if (written?.state === 'told') written.state = 'written';
    const answered = written?.reader?.writing();

    const done = (answer: unknown, wasPromised: boolean): void => {
      if (wasPromised) answered?.();
      const path = paths.inUse.get(name);
      // An earlier write's echo does not count, but a value that came with the reply does.
      const isReported =
        path &&
        path.reportedIn > sentAfter &&
        (path.reportedIn === this.received || sameValue(path.value, value));
      const reader = isReported || protocol.readsBack === false ? undefined : path?.reader;
      if (confirm === 'none') {
        if (!isReported) paths.stand(name, value);
        reply.resolve(answer);
        reader?.readNow();
      } else if (reader) {
        reply.delivered();
        // Of a write that was only sent, nothing but the answer to this read shows that it got there.
        write.lifetime.add(reader.requesters.add(reply));
        reader.readNow((isAnswered) =>
          isAnswered || wasPromised ? reply.resolve(answer) : reply.unanswered(),
        );
      } else if (wasPromised) {
        reply.resolve(answer);
      } else {
        reply.unanswered();
      }
    };
    runHook(() => protocol.write?.(name, value, write), done, reply.reject);
    return write.lifetime;
  }

  ping(): void {
    const { protocol } = this;
    // A refusal is an answer too, and is heard as any frame is.
    if (protocol.ping) return void Promise.resolve(protocol.ping()).catch(() => undefined);
    const readable = [...this.paths.inUse.values()].find(
      ({ reader, value }) => reader && value !== undefined,
    );
    if (readable) readable.reader?.readNow();
    else this.host.heard();
  }

  resync(isOutdated?: PathFilter): void {
    this.paths.resync(isOutdated);
  }

  private socket(): SessionSocket<M> {
    const { host, requests } = this;
    const send = (message: unknown): void => {
      requests.hasOnlyCalls = false;
      this.send(message);
    };
    return {
      lifetime: host.lifetime,
      timeout: host.timeout,
      send,
      call: (method, params) => requests.call(method, params) as Promise<never>,
      ask: (message, isReply) => (send(message), requests.next(isReply) as Promise<never>),
      next: (isWanted) => requests.next(isWanted) as Promise<never>,
      report: (path, value) => this.paths.report(path, value, this.received),
      reported: (path) => this.paths.reported(path),
      paths: () => [...this.paths.inUse.keys()],
      every: (period, work) => {
        checkPeriod('period', period ?? null);
        const failed = (error: unknown): void =>
          host.report(`The work of "every" failed. ${messageOf(error)}`);
        host.lifetime.add(interval(period).subscribe(oneAtATime(work, failed)));
      },
      resync: () => host.resync(),
      fail: (path, error) => this.paths.inUse.get(path)?.fail(error),
      warn: (problem) => host.report(problem),
      outdate: (isAffected) => host.outdate?.(isAffected),
      reassign: (isAffected) => host.reassign?.(isAffected),
    };
  }

  private send(message: unknown): void {
    if (!this.messages)
      throw new Error('Nothing can be sent before the protocol is returned. Use "greet".');
    this.messages.send(message);
  }

  private take(message: M): boolean {
    if (this.host.lifetime.closed) return false;
    this.received++;
    try {
      if (this.requests.take(message)) return true;
      const outcome = this.protocol.receive?.(message);
      if (hasMethod(outcome, 'then')) Promise.resolve(outcome).catch(this.failToReceive);
    } catch (error) {
      this.failToReceive(error);
    }
    return false;
  }

  private readonly failToReceive = (error: unknown): void =>
    this.drop(`A message could not be dealt with. ${messageOf(error)}`);

  private drop(problem: string): void {
    this.host.report(problem);
    this.host.resync();
  }
}

function oneAtATime(work: () => unknown, failed: (error: unknown) => void): () => void {
  let isRunning = false;
  return () => {
    if (isRunning) return;
    isRunning = true;
    runHook(
      work,
      () => (isRunning = false),
      (error) => {
        isRunning = false;
        failed(error);
      },
    );
  };
}
