import { Signal, signal, untracked } from '@angular/core';
import { DynamicValue } from 'ngx-aux';
import { Observable, TeardownLogic } from 'rxjs';
import { spell } from './address';
import { AddressTarget } from './address-target';
import { Entry, Listener } from './entry';
import { ValueStatus } from './value-status';
import { write } from './write';

/** The value at an address: what its backend reported, and the way to ask for another. */
export interface BackendValue<T> extends DynamicValue<T> {
  /** The address, as `backend:path` or a web address. */
  readonly address: string;
  /** How far the value can be trusted. Reading it does not subscribe. */
  readonly status: Signal<ValueStatus>;
  /** Why the status is `error`. */
  readonly error: Signal<unknown>;
  /** Whether the status is `stale` or `error`: now, and on each change. */
  readonly stale$: Observable<boolean>;
  /** Writes to the backend, through the hooks. Rejects if the write is refused or lost. */
  set(value: T): Promise<void>;
}

/** Each entry has one, so that an address always gives the same object. */
export function backendValueOf(entry: Entry): BackendValue<unknown> {
  return (entry.face ??= new EntryValue(entry)) as EntryValue;
}

/** The target behind a value that `backendValueOf` gave. */
export function targetOf(value: BackendValue<unknown>): AddressTarget {
  return (value as EntryValue).target;
}

class EntryValue extends DynamicValue<unknown> implements BackendValue<unknown>, Listener {
  /** Made on demand: few of a console's addresses have their status shown. */
  private signals?: Pick<BackendValue<unknown>, 'status' | 'error'>;

  constructor(private readonly entry: Entry) {
    super();
  }

  /** Directives look for this on a value that they are bound to. */
  get target(): AddressTarget {
    return new AddressTarget(this.entry);
  }

  get address(): string {
    return spell(this.entry.address);
  }

  override get value(): unknown {
    return this.target.peek();
  }

  override get hasValue(): boolean {
    return this.value !== undefined;
  }

  get status(): Signal<ValueStatus> {
    return (this.signals ??= this.createSignals()).status;
  }

  get error(): Signal<unknown> {
    return (this.signals ??= this.createSignals()).error;
  }

  get stale$(): Observable<boolean> {
    return new Observable((subscriber) => {
      let told: boolean | undefined;
      const tell = (): void => {
        const { isStale } = this.target;
        if (told !== isStale) subscriber.next((told = isStale));
      };
      subscriber.add(this.entry.feed.changes.subscribe(tell));
      tell();
    });
  }

  override set(value: unknown): Promise<void> {
    return write(this.entry, value) as Promise<void>;
  }

  receive(value: unknown): void {
    if (value === undefined) this.forget();
    else this.emit(value);
  }

  quietly(value: unknown): void {
    if (value === undefined) this.forget();
    else this.keep(value);
  }

  protected override activate(): TeardownLogic {
    this.quietly(this.entry.value);
    const stop = this.entry.listen(this);
    return () => {
      stop();
      this.forget();
    };
  }

  private createSignals(): Pick<BackendValue<unknown>, 'status' | 'error'> {
    const { feed } = this.entry;
    const [status, error] = [signal(feed.status), signal(feed.error)];
    this.entry.feed.changes.subscribe(() =>
      untracked(() => {
        status.set(feed.status);
        error.set(feed.error);
      }),
    );
    return { status: status.asReadonly(), error: error.asReadonly() };
  }
}
