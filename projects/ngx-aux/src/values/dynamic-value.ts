import { Observable, Subscriber, Subscription, TeardownLogic } from 'rxjs';
import { Roster } from './roster';

/** Anything that takes values. A promise tells when, and whether, the value was accepted. */
export interface Settable<T> {
  set(value: T): void | PromiseLike<unknown>;
}

/**
 * A value that changes over time and can be set. A new subscriber gets the current value at once,
 * if there is one. Made with `new`, it simply holds what it is given.
 */
export class DynamicValue<T> extends Observable<T> implements Settable<T> {
  private current?: T;
  private known = false;
  private readonly subscribers = new Roster<Subscriber<T>>();
  private emissions = 0;
  private activation?: Subscription;

  constructor(...initial: [] | [value: T]) {
    super((subscriber) => this.add(subscriber));
    [this.current] = initial;
    this.known = initial.length > 0;
  }

  /** A value that starts out as `value`. */
  static fromConstant<T>(value: T): DynamicValue<T> {
    return new DynamicValue(value);
  }

  /**
   * A value that follows `source` while it has subscribers, and hands writes to `write`.
   * Without `write` it is read-only. If `source` comes from an address, it is stale when that is.
   * @param stale$ Tells when it is stale, where `source` switches between addresses or combines them.
   */
  static from<T>(
    source: Observable<T>,
    write?: (value: T) => unknown,
    stale$?: Observable<boolean>,
  ): DynamicValue<T> {
    return Object.assign(new SourcedValue(source, write), stale$ && { stale$ });
  }

  /** The latest value, or `undefined` while there is none. */
  get value(): T | undefined {
    return this.current;
  }

  get hasValue(): boolean {
    return this.known;
  }

  /** Asks for a new value. A promise, where there is one, settles with the answer. */
  set(value: T): void | Promise<void> {
    this.emit(value);
  }

  /** For subclasses: runs for the first subscriber, and is torn down after the last. */
  protected activate(): TeardownLogic {
    return undefined;
  }

  /** For subclasses: makes `value` the current one, and tells the subscribers. */
  protected emit(value: T): void {
    this.keep(value);
    const emission = ++this.emissions;
    for (const subscriber of this.subscribers.all) {
      subscriber.next(value);
      // A subscriber has set a newer value, which the others have already been given.
      if (emission !== this.emissions) return;
    }
  }

  /** For subclasses: makes `value` the current one, and tells nobody. */
  protected keep(value: T): void {
    this.current = value;
    this.known = true;
  }

  /** For subclasses: goes back to having no value. */
  protected forget(): void {
    this.current = undefined;
    this.known = false;
  }

  /** For subclasses: ends every subscription with an error. */
  protected fail(error: unknown): void {
    for (const subscriber of this.subscribers.all) subscriber.error(error);
  }

  private add(subscriber: Subscriber<T>): void {
    const before = this.emissions;
    this.subscribers.add(subscriber);
    subscriber.add(() => this.remove(subscriber));
    if (!this.activation && !subscriber.closed) {
      const activation = (this.activation = new Subscription());
      activation.add(this.activate());
    }
    if (this.known && this.emissions === before) subscriber.next(this.current as T);
  }

  private remove(subscriber: Subscriber<T>): void {
    this.subscribers.delete(subscriber);
    if (this.subscribers.size > 0) return;
    const { activation } = this;
    this.activation = undefined;
    activation?.unsubscribe();
  }
}

/** Enters a write in a ledger, and has `send` send it. */
export type WriteRecorder = (value: unknown, send: (value: unknown) => unknown) => unknown;

/** What `DynamicValue.from` makes. */
export class SourcedValue<T> extends DynamicValue<T> {
  /** One for each application that has a control on this value. */
  readonly recorders = new Set<WriteRecorder>();

  constructor(
    readonly values: Observable<T>,
    private readonly write?: (value: T) => unknown,
  ) {
    super();
  }

  override set(value: T): void | Promise<void> {
    if (!this.write) throw new TypeError('This dynamic value is read-only, and cannot be set.');
    const send = [...this.recorders].reduce<(value: unknown) => unknown>(
      (inner, record) => (it) => record(it, inner),
      (it) => this.write?.(it as T),
    );
    return send(value) as void | Promise<void>;
  }

  protected override activate(): TeardownLogic {
    const following = this.values.subscribe({
      next: (value) => this.emit(value),
      error: (error: unknown) => this.fail(error),
    });
    return () => {
      following.unsubscribe();
      // Nothing keeps it up to date any more.
      this.forget();
    };
  }
}
