import { ɵcheckDuration as checkDuration } from 'ngx-aux';
import type { Backend, BackendHost, ValueObserver } from 'ngx-aux/backends';

/** A device for tests, whose delay, refusals and outages the test controls. */
export class AuxTestBackend implements Backend {
  /** Every write that was asked of it, in order, whatever became of it. */
  readonly writes: { readonly path: string; readonly value: unknown }[] = [];
  /** What the device makes of a write, such as a value clipped to its range. */
  adjust: (value: unknown, path: string) => unknown = (value) => value;

  private readonly values: Map<string, unknown>;
  private readonly observers = new Set<{ path: string; observer: ValueObserver }>();
  /** Each write that is under way, by the function that fails it. */
  private readonly underWay = new Set<(error: Error) => void>();
  private host?: BackendHost;
  private roundTrip = 0;
  private refusal?: { reason: string; path?: string };
  private isOnline = true;

  /** @param values What the device holds at first, by path. */
  constructor(values: Readonly<Record<string, unknown>> = {}) {
    this.values = new Map(Object.entries(values));
  }

  /** How long a write takes to be answered and echoed, in ms. With 0, the default, it is at once. */
  get delay(): number {
    return this.roundTrip;
  }

  set delay(ms: number) {
    checkDuration('delay', ms);
    this.roundTrip = ms;
  }

  /** What the device holds. */
  valueAt(path: string): unknown {
    return this.values.get(path);
  }

  /** Changes a value on the device, as its front panel or another client would. */
  emit(path: string, value: unknown): void {
    this.values.set(path, value);
    if (this.isOnline) this.tell((observed) => observed === path);
  }

  /** Refuses the writes that are answered from now on: all of them, or those to one path. */
  refuse(reason = 'The device refused the value.', path?: string): void {
    this.refusal = { reason, path };
  }

  /** Ends `refuse`. */
  accept(): void {
    this.refusal = undefined;
  }

  /** Cuts the link. Writes fail, those under way too, and values turn stale. */
  goOffline(): void {
    this.isOnline = false;
    this.host?.setStatus('offline');
    for (const fail of this.underWay) fail(new Error('The link was lost.'));
  }

  /** Restores the link, and reports what the device now holds. */
  goOnline(): void {
    this.isOnline = true;
    this.host?.setStatus('online');
    this.tell(() => true);
  }

  /** Called by the store. */
  open(host: BackendHost): () => void {
    this.host = host;
    if (!this.isOnline) host.setStatus('offline');
    return () => (this.host = undefined);
  }

  /** Called by the store. */
  observe(path: string, observer: ValueObserver): () => void {
    const entry = { path, observer };
    this.observers.add(entry);
    if (this.isOnline) observer.next(this.values.get(path));
    return () => this.observers.delete(entry);
  }

  /** Called by the store. To change a value from a test, use `emit`. */
  set(path: string, value: unknown): void | Promise<void> {
    this.writes.push({ path, value });
    if (!this.isOnline) throw new Error('The device is offline.');
    if (this.roundTrip === 0) return this.answer(path, value);
    return this.travel().then(() => this.answer(path, value));
  }

  private travel(): Promise<void> {
    return new Promise((resolve, reject) => {
      const fail = (error: Error): void => {
        this.underWay.delete(fail);
        clearTimeout(timer);
        reject(error);
      };
      const timer = setTimeout(() => {
        this.underWay.delete(fail);
        resolve();
      }, this.roundTrip);
      this.underWay.add(fail);
    });
  }

  private answer(path: string, value: unknown): void {
    const { refusal } = this;
    if (refusal && (refusal.path ?? path) === path) throw new Error(refusal.reason);
    this.emit(path, this.adjust(value, path));
  }

  private tell(concerns: (path: string) => boolean): void {
    for (const { path, observer } of [...this.observers]) {
      if (concerns(path)) observer.next(this.values.get(path));
    }
  }
}
