import { AuxDescription, ɵcheckDuration as checkDuration } from 'ngx-aux';
import type { Backend, BackendHost, ValueObserver } from 'ngx-aux/backends';
import { BehaviorSubject, Observable, map } from 'rxjs';

type Descriptions = Readonly<Record<string, AuxDescription | undefined>>;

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
  private readonly descriptions: BehaviorSubject<Descriptions>;
  /** What the device has yet to answer, while it is held. */
  private held?: (() => void)[];

  /** @param values What the device holds at first, by path. */
  constructor(
    values: Readonly<Record<string, unknown>> = {},
    options: { readonly describe?: Descriptions } = {},
  ) {
    this.descriptions = new BehaviorSubject(options.describe ?? {});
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

  /** Says what the value at a path means, from now on. */
  setDescription(path: string, description: AuxDescription | undefined): void {
    this.descriptions.next({ ...this.descriptions.value, [path]: description });
  }

  /** Freezes the device: it takes writes, and answers none until `release`. */
  hold(): void {
    this.held ??= [];
  }

  /** Answers the writes that were held, in order. */
  release(): void {
    const { held = [] } = this;
    this.held = undefined;
    for (const answer of held) answer();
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

  /** Called by the store. To describe a path from a test, use `setDescription`. */
  describe(path: string): Observable<AuxDescription | undefined> {
    return this.descriptions.pipe(map((all) => (Object.hasOwn(all, path) ? all[path] : undefined)));
  }

  /** Called by the store. To change a value from a test, use `emit`. */
  set(path: string, value: unknown): void | Promise<void> {
    this.writes.push({ path, value });
    if (!this.isOnline) throw new Error('The device is offline.');
    if (this.roundTrip === 0 && !this.held) return this.answer(path, value);
    return this.travel().then(() => this.answer(path, value));
  }

  private travel(): Promise<void> {
    return new Promise((resolve, reject) => {
      const fail = (error: Error): void => {
        this.underWay.delete(fail);
        clearTimeout(timer);
        reject(error);
      };
      const arrive = (): void => {
        if (this.held) return void this.held.push(arrive);
        this.underWay.delete(fail);
        resolve();
      };
      const timer = this.roundTrip > 0 ? setTimeout(arrive, this.roundTrip) : undefined;
      if (this.roundTrip === 0) arrive();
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
