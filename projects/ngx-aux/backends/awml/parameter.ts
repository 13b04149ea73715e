import { Subscription, TeardownLogic, timer } from 'rxjs';
import { ValueObserver } from '../backend';
import { withMessage } from '../remote/reason';
import { Reply } from '../remote/session';
import { PathTypes } from './path-types';

/** How AWML answers: whether it is a success, whether it is the last, and the data or the error. */
export type Answer = (ok: unknown, last: unknown, data: unknown) => void;

/** The answer to a call of a method that returned no promise, and so tells nothing of the device. */
export const NO_PROMISE = Symbol('no promise');

/** The methods of an AWML backend, be it at hand or at the other end of a socket. */
export interface Device {
  /** Whether a path has to be looked up before it can be used. */
  readonly needsInfo: boolean;
  /** It is no server, and so answers from within its own code. */
  readonly isAtHand?: boolean;
  readonly timeout: number;
  readonly types: PathTypes;
  /** Throws for a value that AWML would spoil. `current` is the path's, if that is known. */
  checkValue?(value: unknown, current: unknown): void;
  request(method: string, args: unknown[], answer: Answer): TeardownLogic;
}

interface Info {
  readonly type?: string;
  readonly id?: unknown;
  readonly access?: string;
}

/** One path of an AWML device, for as long as it is observed or written to. */
export class Parameter {
  users = 0;
  info?: Info;
  observer?: ValueObserver;
  /** Whether a write has been left to be confirmed by a report. */
  awaitsReport = false;

  private failure?: unknown;
  private reports = 0;
  private current: unknown;
  private lookup?: Subscription;
  private values?: Subscription;
  /** Writes that wait for the lookup, in order. */
  private readonly waiting = new Set<() => void>();
  /** Writes that have been sent, and for which neither an answer nor a report has come. */
  private readonly underWay = new Set<Reply>();

  constructor(
    readonly path: string,
    private readonly device: Device,
  ) {}

  observe(observer: ValueObserver): () => void {
    this.observer = observer;
    if (this.info || !this.device.needsInfo) this.subscribe();
    else if (this.failure) observer.error(this.failure);
    else this.lookUp();
    return () => {
      this.observer = undefined;
      this.values?.unsubscribe();
    };
  }

  set(value: unknown, reply: Reply): Subscription {
    const write = new Subscription(() => this.waiting.delete(send));
    const send = (): void => {
      this.waiting.delete(send);
      try {
        if (this.failure) reply.reject(this.failure);
        else this.send(value, reply, write);
      } catch (error) {
        reply.reject(error);
      }
    };
    // Only an array can be the arguments of a function.
    const needsInfo = this.device.needsInfo || Array.isArray(value);
    if (this.waiting.size === 0 && (!needsInfo || this.info || this.failure)) {
      send();
    } else {
      this.waiting.add(send);
      this.lookUp();
    }
    return write;
  }

  close(): void {
    this.lookup?.unsubscribe();
  }

  /** Info may come again, or be withdrawn, and an id is valid only while it is observed. */
  private lookUp(): void {
    if (this.lookup) return;
    const { device } = this;
    const lookup = (this.lookup = new Subscription());
    const found: Answer = (ok, _, data) => {
      if (lookup.closed) return;
      patience.unsubscribe();
      this.info = ok && data ? data : undefined;
      this.failure = this.info
        ? undefined
        : withMessage(data) || 'The device has withdrawn this path.';
      if (device.needsInfo) this.subscribe();
      // An answer may let another write in, which joins the end.
      for (const send of this.waiting) send();
    };
    // AES70 says nothing at all about a member that it lacks.
    const patience = timer(device.timeout * 0.9).subscribe(() =>
      found(0, 0, 'The device does not answer for this path. Check its spelling.'),
    );
    lookup.add(patience);
    try {
      lookup.add(device.request('observeInfo', [this.path], found));
    } catch (error) {
      found(0, 1, error);
    }
  }

  private subscribe(): void {
    const { observer } = this;
    this.values?.unsubscribe();
    if (!observer) return;
    if (this.failure && this.device.needsInfo) return observer.error(this.failure);
    if (this.info?.type === 'function') return observer.next(undefined);
    const values = (this.values = new Subscription());
    const receive: Answer = (ok, _, data) => {
      if (!ok) return observer.error(withMessage(data));
      this.reports++;
      this.current = data;
      observer.next(data);
      if (this.underWay.size > 0) this.makeRoom();
    };
    try {
      values.add(this.request('observe', [], receive));
    } catch (error) {
      observer.error(error);
    }
  }

  private send(value: unknown, reply: Reply, write: Subscription): void {
    const { type = 'parameter', access = 'r' } = this.info ?? {};
    const { reports } = this;
    const answer: Answer = (ok, _, data) => {
      if (!ok) return reply.reject(data);
      if (data !== NO_PROMISE) return reply.resolve(data);
      const isDone = type === 'function' || this.reports > reports || !access.includes('r');
      this.awaitsReport ||= !isDone;
      return isDone ? reply.resolve() : reply.unanswered();
    };
    this.device.checkValue?.(value, this.current);
    if (Array.isArray(value)) this.device.types.learn(this.path, type);
    if (type === 'function') {
      if (!Array.isArray(value)) throw new TypeError('A function takes an array of arguments.');
      return write.add(this.request('call', [value], answer));
    }
    if (type !== 'parameter') throw new TypeError(`This path is of type "${type}".`);
    this.underWay.add(reply);
    write.add(() => this.underWay.delete(reply));
    write.add(this.request('set', [value], answer));
  }

  /** AWML's delayed backend answers no write, so each report lets another one through. */
  private makeRoom(): void {
    const [oldest] = this.underWay;
    this.underWay.delete(oldest);
    oldest.delivered();
  }

  private request(verb: string, args: unknown[], answer: Answer): TeardownLogic {
    const id = this.device.needsInfo ? this.info?.id : undefined;
    return id === undefined
      ? this.device.request(`${verb}ByPath`, [this.path, ...args], answer)
      : this.device.request(`${verb}ById`, [id, ...args], answer);
  }
}
