import type { RawData, WebSocket } from 'ws';
import { toJson } from '../../../ngx-aux/backends/shared/json';
import { describePath } from './descriptions';
import { Mixer } from './mixer';

/** What one client may cost the server. */
export const LIMITS = {
  /** Bytes in one message. */
  message: 65_536,
  /** Requests in a second, and in one burst. */
  rate: 5000,
  burst: 20_000,
  subscriptions: 10_000,
  /** Unsent bytes from which meters are left out, and at which the client is dropped. */
  shedding: 65_536,
  backlog: 4 * 2 ** 20,
} as const;

const POLICY_VIOLATION = 1008;
const INVALID_DATA = 1007;

type Request = [id: number, method: string, args: unknown[]];

/** One session that speaks AWML's RPC protocol. */
export class Client {
  private readonly subscriptions = new Map<number, () => void>();
  private replies: unknown[] = [];
  private allowance: number = LIMITS.burst;
  private allowedAt = performance.now();

  /** @param delay The round trip that is added, in ms. */
  constructor(
    private readonly socket: WebSocket,
    private readonly mixer: Mixer,
    private readonly delay: number,
  ) {
    socket.on('message', (data) => this.receive(data));
    socket.on('close', () => this.subscriptions.forEach((stop) => stop()));
    // ws has closed the socket already, with a code that tells the client why.
    socket.on('error', () => undefined);
  }

  private receive(data: RawData): void {
    if (this.socket.readyState !== this.socket.OPEN) return;
    const requests = parse(data.toString());
    if (!requests) return this.socket.close(INVALID_DATA, 'Send an array of [id, method, args]');
    if (!this.allow(requests.length || 1)) {
      return this.socket.close(POLICY_VIOLATION, `Over ${LIMITS.rate} requests a second`);
    }
    this.afterDelay(() => requests.forEach((request) => this.answer(request)));
  }

  private allow(requests: number): boolean {
    const now = performance.now();
    const earned = ((now - this.allowedAt) / 1000) * LIMITS.rate;
    this.allowance = Math.min(this.allowance + earned, LIMITS.burst) - requests;
    this.allowedAt = now;
    return this.allowance >= 0;
  }

  private answer([id, method, [target, value]]: Request): void {
    try {
      switch (method) {
        case 'capabilities':
          return this.reply(id, 1, 1, { supportsIds: false });
        case 'fetchInfo':
        case 'observeInfo': {
          const access = this.mixer.describe(target).access ? 'r' : 'rw';
          // A description is only for those who follow it, as ngx-aux does.
          const auxDescription =
            method === 'observeInfo' ? describePath(target as string) : undefined;
          return this.reply(id, 1, 1, { type: 'parameter', access, auxDescription });
        }
        case 'observeByPath':
          return this.subscribe(id, target as string);
        case 'setByPath':
          this.mixer.set(target as string, value);
          return this.reply(id, 1, 1, null);
        case '_cancel':
          return this.cancel(target as number);
        default:
          throw new Error('No such method.');
      }
    } catch (error) {
      this.reply(id, 0, 1, (error as Error).message);
    }
  }

  private subscribe(id: number, path: string): void {
    if (id === 0) return;
    if (this.subscriptions.has(id)) return this.socket.close(INVALID_DATA, 'That id is in use');
    if (this.subscriptions.size >= LIMITS.subscriptions) {
      throw new Error(`A client has ${LIMITS.subscriptions} subscriptions at most.`);
    }
    const isMeter = this.mixer.describe(path).access === 'meter';
    const stop = this.mixer.watch(path, (value) => {
      // The next reading makes up for a lost one, which is true of no other parameter.
      if (!isMeter || this.socket.bufferedAmount < LIMITS.shedding) this.reply(id, 1, 0, value);
    });
    this.subscriptions.set(id, stop);
  }

  private cancel(id: number): void {
    this.subscriptions.get(id)?.();
    if (this.subscriptions.delete(id)) this.reply(id, 0, 1, 0);
  }

  private reply(id: number, ok: 0 | 1, last: 0 | 1, data: unknown): void {
    if (id === 0 || this.socket.readyState !== this.socket.OPEN) return;
    const count = this.replies.push([id, ok, last, data]);
    if (count === 1) queueMicrotask(() => this.flush());
    else if (count >= LIMITS.subscriptions) this.flush();
  }

  private flush(): void {
    if (this.replies.length === 0) return;
    const frame = toJson(this.replies);
    this.replies = [];
    this.afterDelay(() => {
      if (this.socket.bufferedAmount > LIMITS.backlog) this.socket.terminate();
      else this.socket.send(frame);
    });
  }

  private afterDelay(work: () => void): void {
    const run = (): void => void (this.socket.readyState === this.socket.OPEN && work());
    if (this.delay > 0) setTimeout(run, this.delay / 2).unref();
    else run();
  }
}

function parse(text: string): Request[] | undefined {
  const isRequest = (item: unknown): item is Request =>
    Array.isArray(item) &&
    Number.isInteger(item[0]) &&
    typeof item[1] === 'string' &&
    Array.isArray(item[2]);
  try {
    const requests: unknown = JSON.parse(text);
    return Array.isArray(requests) && requests.every(isRequest) ? requests : undefined;
  } catch {
    return undefined;
  }
}
