import { Signal, WritableSignal, isDevMode, signal } from '@angular/core';
import {
  ɵcheckConfirm as checkConfirm,
  ɵcheckDuration as checkDuration,
  ɵdescribeValue as describeValue,
  ɵerrorAt as errorAt,
  ɵhasMethod as hasMethod,
  ɵsuggest as suggest,
} from 'ngx-aux';
import { Subject, Subscription } from 'rxjs';
import { Backend, BackendStatus, PathFilter } from '../backend';
import { RecordedWrite, StoreHost, WriteWrapper } from '../shared/recorded-writes';
import { Address, matches, spell } from './address';
import { Environment } from './environment';
import { withoutOwnMembers } from './own-members';

/** How long a backend may take to be registered before it is reported as missing, in ms. */
const REGISTRATION_WAIT = 3000;

/** One backend under one name, from its registration to its removal. */
export interface Registration {
  readonly name: string;
  readonly backend: Backend;
  /** A plugin's addresses, which it takes whatever backend they name. */
  readonly claim?: RegExp;
  readonly lifetime: Subscription;
  readonly wrappers: WriteWrapper[];
  /** Whether its `set` takes the ledger's write as a third argument. */
  takesWrites?: boolean;
  status: BackendStatus;
  /** For the inspector: the backend's last failure, reported or not. */
  failure?: { readonly cause: unknown; readonly at: number };
}

/** Where an address leads. */
export interface Route {
  readonly registration: Registration;
  readonly path: string;
}

/** The backends, by name. */
export class Registry {
  /** Emits when a backend has come or gone, or its status has changed. */
  readonly changes = new Subject<Registration>();
  /** Set by the cache, as is the next. */
  outdate?: (registration: Registration, isAffected: PathFilter, isReassigned?: boolean) => void;
  lastWriteTo?: (backend: string, path: string) => RecordedWrite | undefined;

  private readonly registrations = new Map<string, Registration>();
  /** The latest comes first. */
  private plugins: readonly Registration[] = [];
  private readonly statuses = new Map<string, WritableSignal<BackendStatus>>();
  private readonly awaited = new Map<string, ReturnType<typeof setTimeout>>();

  constructor(private readonly environment: Environment) {}

  get(name: string): Registration | undefined {
    return this.registrations.get(name);
  }

  all(): Registration[] {
    return [...this.registrations.values()];
  }

  status(name: string): Signal<BackendStatus> {
    if (!this.statuses.has(name)) {
      this.statuses.set(name, signal(this.get(name)?.status ?? 'missing'));
    }
    return this.statuses.get(name)!.asReadonly();
  }

  route(address: Address): Route | undefined {
    const registration = this.claimant(address) ?? this.get(address.backend);
    return registration && { registration, path: registration.claim ? address.url : address.path };
  }

  claimant(address: Address): Registration | undefined {
    return this.plugins.find(({ claim }) => matches(address, claim!));
  }

  /** @param prepare Runs before any address reaches the backend. */
  add(name: string, given: Backend, prepare: () => void, claim?: RegExp): void {
    if (!hasMethod(given, 'observe')) {
      throw new TypeError(
        `The backend "${name}" must be an object with an observe method, or a function that makes one, not ${describeValue(given)}.`,
      );
    }
    const backend = withoutOwnMembers(given);
    try {
      checkConfirm(backend.confirm);
      checkDuration('settle', backend.settle);
    } catch (error) {
      throw errorAt(`The backend "${name}"`, error);
    }
    this.remove(name);
    const lifetime = new Subscription();
    const registration: Registration = {
      name,
      backend,
      claim,
      lifetime,
      wrappers: [],
      status: 'online',
    };
    try {
      lifetime.add(backend.open?.(this.hostFor(registration)));
    } catch (error) {
      registration.status = 'offline';
      this.report(registration, error);
    }
    prepare();
    this.registrations.set(name, registration);
    if (claim) this.plugins = [registration, ...this.plugins];
    this.announce(registration);
  }

  remove(name: string): void {
    const registration = this.get(name);
    if (!registration) return;
    this.registrations.delete(name);
    this.plugins = this.plugins.filter((other) => other !== registration);
    registration.status = 'missing';
    this.announce(registration);
    this.environment.guard(`Backend "${name}"`, () => registration.lifetime.unsubscribe());
  }

  /** In development, reports once for each name that an address in use never got its backend. */
  expect(address: Address, isInUse: () => boolean): void {
    const { backend: name } = address;
    if (!isDevMode() || !this.environment.isBrowser || this.awaited.has(name)) return;
    const check = (): void => {
      if (this.route(address) || !isInUse()) this.awaited.delete(name);
      else this.environment.report(`"${spell(address)}"`, this.missing(name));
    };
    this.awaited.set(name, setTimeout(check, REGISTRATION_WAIT));
  }

  missing(name: string): Error {
    const hint = suggest(name, () => this.registrations.keys());
    return new Error(
      `There is no backend named "${name}".${hint || ' Add it to provideAuxBackends().'}`,
    );
  }

  close(): void {
    for (const name of this.registrations.keys()) this.remove(name);
    this.awaited.forEach((timer) => clearTimeout(timer));
    this.changes.complete();
  }

  private hostFor(registration: Registration): StoreHost {
    const { environment } = this;
    const { name } = registration;
    return {
      name,
      isBrowser: environment.isBrowser,
      note: (cause) => void (registration.failure = { cause, at: Date.now() }),
      report: (error) => this.report(registration, error),
      outdate: (isAffected) => this.outdate?.(registration, isAffected),
      reassign: (isAffected) => this.outdate?.(registration, isAffected, true),
      takeWrites: () => {
        registration.takesWrites = true;
        return (path) => this.lastWriteTo?.(name, path);
      },
      wrapWrites: (wrapper) => void registration.wrappers.push(wrapper),
      setStatus: (status) => {
        if (registration.status === 'missing' || registration.status === status) return;
        registration.status = status;
        if (this.get(name) === registration) environment.outside(() => this.announce(registration));
      },
    };
  }

  private report(registration: Registration, cause: unknown): void {
    registration.failure = { cause, at: Date.now() };
    this.environment.report(`Backend "${registration.name}"`, cause);
  }

  private announce(registration: Registration): void {
    this.statuses.get(registration.name)?.set(registration.status);
    this.changes.next(registration);
  }
}
