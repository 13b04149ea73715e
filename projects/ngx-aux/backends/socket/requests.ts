import { reasonOf } from '../remote/reason';
import { SessionHost } from '../remote/session';
import { isRecord } from '../shared/checks';
import { Deferred, deferred } from '../shared/deferred';

interface Request extends Deferred {
  readonly timer: ReturnType<typeof setTimeout>;
}

/** The requests of one session that wait for their replies. */
export class Requests<M> {
  /** Whether the protocol has sent nothing but calls. */
  hasOnlyCalls = true;

  private readonly calls = new Map<unknown, Request>();
  /** Those whose replies have no id of ours, oldest first. */
  private readonly others = new Map<{ readonly fits: (message: M) => unknown }, Request>();
  private lastId = 0;
  private noted?: { readonly fits: (message: M) => unknown }[];

  constructor(
    private readonly host: SessionHost,
    private readonly send: (message: unknown) => void,
  ) {
    host.lifetime.add(() => this.end());
  }

  call(method: string, params: unknown): Promise<unknown> {
    const id = ++this.lastId;
    this.send({ jsonrpc: '2.0', id, method, params });
    return this.expect(this.calls, id, `There was no answer to "${method}"`);
  }

  next(fits: (message: M) => unknown): Promise<unknown> {
    const key = { fits };
    this.noted?.push(key);
    return this.expect(this.others, key, 'There was no answer');
  }

  /** Runs `work`. The returned function has the requests with no id that it made give up their claim to a reply. */
  note(work: () => void): () => void {
    const { noted: outer } = this;
    const noted: typeof outer = (this.noted = []);
    try {
      work();
    } finally {
      this.noted = outer;
    }
    return () => noted.forEach((key) => this.remove(this.others, key));
  }

  /** Returns true if the message was a reply. */
  take(message: M): boolean {
    if (this.lastId > 0 && isRecord(message) && this.takeResponse(message)) return true;
    if (this.others.size === 0) return false;
    const key = [...this.others.keys()].find(({ fits }) => fits(message));
    if (key) this.remove(this.others, key)?.resolve(message);
    return key !== undefined;
  }

  private takeResponse(response: Record<string, unknown>): boolean {
    const { id, result, error } = response;
    if (!('result' in response || 'error' in response) || 'method' in response) return false;
    // A device that cannot read a request answers with no id. That is plain if only one is open.
    const isPlain = error && id === null && this.hasOnlyCalls && this.calls.size === 1;
    const call = this.remove(this.calls, isPlain ? [...this.calls.keys()][0] : id);
    if (error) {
      if (call) call.reject(refusalOf(error));
      else if (id === null) this.host.report(refusalOf(error).message);
    } else {
      call?.resolve(result);
    }
    return call !== undefined || id === null || this.wasIssued(id);
  }

  private expect<K>(requests: Map<K, Request>, key: K, silence: string): Promise<unknown> {
    const { timeout, lifetime } = this.host;
    const giveUp = (): void =>
      this.remove(requests, key)?.reject(new Error(`${silence} in ${timeout} ms.`));
    const request = { ...deferred(), timer: setTimeout(giveUp, timeout) };
    requests.set(key, request);
    if (lifetime.closed) this.end();
    return request.promise;
  }

  private remove<K>(requests: Map<K, Request>, key: K): Request | undefined {
    const request = requests.get(key);
    requests.delete(key);
    clearTimeout(request?.timer);
    return request;
  }

  private end(): void {
    for (const { timer, promise, reject } of [...this.calls.values(), ...this.others.values()]) {
      clearTimeout(timer);
      // The outage is reported once, and not for each request that nobody awaits.
      promise.catch(() => undefined);
      reject(new Error('The link ended before the request was answered.'));
    }
    this.calls.clear();
    this.others.clear();
  }

  private wasIssued(id: unknown): boolean {
    return typeof id === 'number' && id > 0 && id <= this.lastId;
  }
}

function refusalOf(cause: unknown): Error {
  return new Error(`The device refused the request: ${reasonOf(cause)}`, { cause });
}
