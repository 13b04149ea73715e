import { DestroyRef, Injectable, Signal, TransferState, inject, makeStateKey } from '@angular/core';
import {
  ɵcheckDuration as checkDuration,
  ɵcheckKeys as checkKeys,
  ɵdescribeValue as describeValue,
  ɵerrorAt as errorAt,
  ɵsuggest as suggest,
} from 'ngx-aux';
import { Backend, BackendFactory, BackendStatus } from '../backend';
import { checkFunction } from '../shared/checks';
import { Address, ValueAt, isBackendName, matches, parseAddress } from './address';
import { BackendValue, backendValueOf, targetOf } from './backend-value';
import { Cache } from './cache';
import { Entry } from './entry';
import { Environment } from './environment';
import { OnGetOptions, followChanges, followUntil } from './follow-changes';
import { AfterSetContext, BeforeSetContext, RefetchContext } from './hook-contexts';
import { Hooks } from './hooks';
import { OnGetPlugin, pluginBackend } from './plugin';
import { Registry } from './registry';
import { AuxSnapshot, Snapshots } from './snapshot';
import { update } from './update';
import { SetOptions, write } from './write';

const SET_OPTIONS = ['debounce', 'preventHooks', 'preventSet', 'preventRefresh', 'preventPospone'];

/** The values of an application's backends, by address. */
@Injectable({ providedIn: 'root' })
export class AuxStore {
  private readonly environment = new Environment();
  private readonly registry = new Registry(this.environment);
  private readonly hooks = new Hooks(this.environment);
  private readonly cache = new Cache(this.environment, this.registry, this.hooks);
  private readonly snapshots = new Snapshots(this.cache, (address) => this.parse(address));
  private unnamedPlugins = 0;

  constructor() {
    this.environment.journal.targetAt = (address) => targetOf(this.getBackendValue(address));
    this.transferState();
    inject(DestroyRef).onDestroy(() =>
      this.environment.outside(() => {
        this.cache.debouncer.flush();
        this.registry.close();
      }),
    );
  }

  /** Registers a backend, in place of any of that name. Returns it, or the one that was made. */
  registerBackend(name: string, backend: Backend | BackendFactory): Backend {
    if (!isBackendName(name)) {
      throw new TypeError(
        `${describeValue(name)} cannot name a backend. Use a word with no colon, slash or space.`,
      );
    }
    return this.environment.outside(() =>
      this.add(name, typeof backend === 'function' ? this.environment.create(backend) : backend),
    );
  }

  /** Removes and closes a backend. Given `backend`, it refuses to remove any other. */
  unregisterBackend(name: string, backend?: Backend): void {
    const registered = this.getBackend(name);
    if (!registered) throw this.registry.missing(name);
    if (backend && backend !== registered) {
      throw new Error(`The backend named "${name}" is not this one. See getBackend("${name}").`);
    }
    this.environment.outside(() => this.registry.remove(name));
  }

  /** Makes a backend of an onGet plugin. It takes the addresses that its `regex` matches. */
  registerPlugin(plugin: OnGetPlugin): Backend {
    const backend = pluginBackend(plugin);
    const name = plugin.name ?? `plugin-${++this.unnamedPlugins}`;
    return this.environment.outside(() => this.add(name, backend, plugin.regex));
  }

  /** The backend that has this name now. */
  getBackend(name: string): Backend | undefined {
    return this.registry.get(name)?.backend;
  }

  /** The status of whichever backend has this name. */
  getBackendStatus(name: string): Signal<BackendStatus> {
    return this.registry.status(name);
  }

  /** Resolves when a backend of this name is registered and online. */
  waitForBackend(name: string): Promise<Backend> {
    return new Promise((resolve) => {
      const check = (): void => {
        const registration = this.registry.get(name);
        if (registration?.status !== 'online') return;
        waiting.unsubscribe();
        resolve(registration.backend);
      };
      const waiting = this.registry.changes.subscribe(check);
      check();
    });
  }

  /** The value at an address. It may be used before its backend is registered, and outlives it. */
  getBackendValue<T = unknown, A extends string = string>(
    address: A,
  ): BackendValue<NoInfer<ValueAt<A, T>>> {
    return backendValueOf(this.entry(address)) as BackendValue<ValueAt<A, T>>;
  }

  /** The value, if it is cached or the backend has it at hand. This never fetches. */
  get<T = unknown, A extends string = string>(address: A): NoInfer<ValueAt<A, T>> | undefined {
    const entry = this.entry(address);
    try {
      const value = this.environment.outside(() => entry.read());
      return (value === undefined ? entry.standIn : value) as ValueAt<A, T> | undefined;
    } catch (error) {
      this.environment.report(entry.label, error);
      return undefined;
    }
  }

  /** Writes a value. Resolves with the backend's answer, and rejects if it is refused or lost. */
  set<T = unknown, A extends string = string>(
    address: A,
    value: NoInfer<ValueAt<A, T>>,
    options: SetOptions = {},
  ): Promise<unknown> {
    checkSetOptions(options);
    return write(this.entry(address), value, options);
  }

  /**
   * Writes `change(expected)`, where the expected value is the last open write's, or else the
   * reported one. An address with neither is read first, and an empty one gives `undefined`.
   */
  update<T = unknown, A extends string = string>(
    address: A,
    change: (expected: NoInfer<ValueAt<A, T>> | undefined) => NoInfer<ValueAt<A, T>>,
    options: SetOptions = {},
  ): Promise<unknown> {
    checkFunction('The change', change);
    checkSetOptions(options);
    return update(this.entry(address), change as (expected: unknown) => unknown, options);
  }

  /**
   * Calls `handler` with the current value, if there is one, and with each change: `undefined`
   * when the value is removed. Returns the function that unsubscribes.
   */
  onGet<T = unknown, A extends string = string>(
    address: A,
    handler: (value: NoInfer<ValueAt<A, T>> | undefined) => unknown,
    options?: OnGetOptions<NoInfer<ValueAt<A, T>>>,
  ): () => void {
    return followChanges(this.entry(address), handler, options);
  }

  /** Calls `handler` once, at the next change. Returns the function that cancels that. */
  once<T = unknown, A extends string = string>(
    address: A,
    handler: (value: NoInfer<ValueAt<A, T>> | undefined, address: A) => unknown,
  ): () => void {
    checkFunction('The handler', handler);
    let stop: (() => void) | undefined = undefined;
    stop = followChanges(this.entry(address), (value) => {
      // The current value comes first, and is no change.
      if (!stop) return undefined;
      stop();
      return handler(value, address);
    });
    return stop;
  }

  /**
   * Resolves with the first value that meets `condition`, be it the current one. When a value is
   * removed, the condition is asked about `undefined`.
   */
  waitUntil<T = unknown, A extends string = string>(
    address: A,
    condition: (value: NoInfer<ValueAt<A, T>>) => unknown = Boolean,
  ): Promise<NoInfer<ValueAt<A, T>>> {
    checkFunction('The condition', condition);
    const entry = this.entry(address);
    return new Promise((resolve, reject) =>
      followUntil(entry, (value) => {
        try {
          if (!condition(value as ValueAt<A, T>)) return false;
          resolve(value as ValueAt<A, T>);
        } catch (error) {
          // A condition need not reckon with a removal.
          if (value === undefined) return false;
          reject(error);
        }
        return true;
      }),
    );
  }

  /** Reads an address afresh, and resolves with whether it changed. `force` skips the threshold. */
  refresh(address: string, force = false): Promise<boolean> {
    const entry = this.entry(address);
    return this.environment.outside(() => refresh(entry, force));
  }

  /** Refreshes every cached address that matches, and resolves with whether any changed. */
  async refreshRegExp(regex: RegExp, force = false): Promise<boolean> {
    if (!(regex instanceof RegExp)) {
      throw new TypeError(`refreshRegExp takes a RegExp, not ${describeValue(regex)}.`);
    }
    const entries = this.cache
      .all()
      .filter(({ listeners, value }) => listeners.length > 0 || value !== undefined)
      .filter(({ address }) => matches(address, regex));
    const changes = this.environment.outside(() => entries.map((entry) => refresh(entry, force)));
    return (await Promise.all(changes)).includes(true);
  }

  /** Runs one of the backend's commands on an address, and returns its result. */
  command<T = unknown>(address: string, command: string, ...params: unknown[]): T {
    const entry = this.entry(address);
    try {
      const { route, backend } = entry;
      if (!route) throw this.registry.missing(entry.address.backend);
      const commands = backend?.commands ?? {};
      if (!Object.hasOwn(commands, command)) throw unknownCommand(command, Object.keys(commands));
      return this.environment.outside(() => commands[command](route.path, ...(params as []))) as T;
    } catch (error) {
      throw errorAt(`Cannot run ${describeValue(command)} on ${entry.label}`, error);
    }
  }

  /** Runs `hook` before each write to a matching address. Returns the function that removes it. */
  beforeSet<T>(pattern: string, hook: (context: BeforeSetContext<T>) => unknown): () => void {
    return this.hooks.beforeSet.add(pattern, hook);
  }

  /** Runs `hook` after each write that the backend has accepted. */
  afterSet<T>(pattern: string, hook: (context: AfterSetContext<T>) => unknown): () => void {
    return this.hooks.afterSet.add(pattern, hook);
  }

  /** Runs `hook` before each poll or refresh. */
  beforeRefetch<T>(pattern: string, hook: (context: RefetchContext<T>) => unknown): () => void {
    return this.hooks.beforeRefetch.add(pattern, hook);
  }

  /** Runs `hook` on the result of each poll or refresh, before it becomes the value. */
  afterRefetch<T>(pattern: string, hook: (context: RefetchContext<T>) => unknown): () => void {
    return this.hooks.afterRefetch.add(pattern, hook);
  }

  /** The state of the store as plain JSON. Browser storage is never in it. */
  save(): AuxSnapshot {
    return this.environment.outside(() => this.snapshots.save());
  }

  /** Restores what `save` gave, and tells the subscribers. A damaged snapshot changes nothing. */
  load(snapshot: AuxSnapshot): void {
    this.environment.outside(() => this.snapshots.load(snapshot));
  }

  private add(name: string, backend: Backend, claim?: RegExp): Backend {
    this.registry.add(name, backend, () => this.snapshots.hand(name, backend), claim);
    return backend;
  }

  private entry(address: string): Entry {
    return this.cache.entry(this.parse(address));
  }

  private parse(text: string): Address {
    try {
      return parseAddress(text);
    } catch (error) {
      // A plugin may take text that names no backend.
      const address = { backend: '', path: text, url: text };
      const plugin = typeof text === 'string' && this.registry.claimant(address);
      if (plugin) return { ...address, backend: plugin.name };
      throw error;
    }
  }

  private transferState(): void {
    const state = inject(TransferState);
    const key = makeStateKey<AuxSnapshot>('ngx-aux');
    if (!this.environment.isBrowser) return state.onSerialize(key, () => this.save());
    const snapshot = state.get(key, null);
    state.remove(key);
    try {
      if (snapshot) this.load(snapshot);
    } catch (error) {
      // Later, since the error handler may need the store that is being made.
      queueMicrotask(() => this.environment.report('TransferState', error));
    }
  }
}

function checkSetOptions(options: SetOptions): void {
  checkKeys(options, SET_OPTIONS);
  checkDuration('debounce', options.debounce);
}

function refresh(entry: Entry, force: boolean): Promise<boolean> {
  const { backend, listeners, owner } = entry;
  if (!backend) return Promise.reject(owner.registry.missing(entry.address.backend));
  // Nothing is cached of such an address, so there is nothing to bring up to date.
  if (listeners.length === 0 && !backend.polling) return Promise.resolve(false);
  return entry.poller.refresh(force);
}

function unknownCommand(command: string, known: string[]): Error {
  const list = known.length > 0 ? ` Its commands are ${known.join(', ')}.` : '';
  const hint = suggest(String(command), () => known) || list;
  return new Error(`The backend has no such command.${hint}`);
}
