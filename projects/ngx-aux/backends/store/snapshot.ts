import { ɵdescribeValue as describeValue, ɵerrorAt as errorAt } from 'ngx-aux';
import { Backend } from '../backend';
import { checkRecord } from '../shared/checks';
import { checkJson } from '../shared/check-json';
import { Address, spell } from './address';
import { Cache } from './cache';
import { Registration } from './registry';

const DAMAGED = 'The snapshot cannot be loaded';

/** A store's state, as plain JSON. */
export interface AuxSnapshot {
  readonly version: 1;
  /** What each backend's `save` gave, by name. */
  readonly backends: Readonly<Record<string, unknown>>;
  /** The cached values of the backends that have no `save`, by address. */
  readonly values: Readonly<Record<string, unknown>>;
}

/** Takes and restores snapshots. */
export class Snapshots {
  /** States whose backend has not been registered yet, by name. */
  private readonly unclaimed = new Map<string, unknown>();

  constructor(
    private readonly cache: Cache,
    private readonly parse: (address: string) => Address,
  ) {}

  save(): AuxSnapshot {
    const { cache } = this;
    const states = new Map(this.unclaimed);
    for (const each of cache.registry.all()) states.set(each.name, this.stateOf(each));
    const values = new Map([...cache.restored].map(([url, { value }]) => [url, value]));
    for (const entry of cache.all()) values.set(entry.address.url, entry.value);
    for (const [url, value] of values) {
      const address = this.parse(url);
      if (this.savesItself(address) || !this.canSave(`"${spell(address)}"`, value)) {
        values.delete(url);
      }
    }
    return { version: 1, backends: packAll(states), values: packAll(values) };
  }

  load(snapshot: unknown): void {
    let steps: (() => void)[];
    try {
      steps = this.plan(snapshot);
    } catch (error) {
      throw errorAt(DAMAGED, error);
    }
    this.unclaimed.clear();
    this.cache.restored.clear();
    for (const step of steps) this.cache.environment.guard(DAMAGED, step);
  }

  /** Gives a new backend the state that was loaded before it came. */
  hand(name: string, backend: Backend): void {
    const state = this.unclaimed.get(name);
    if (!this.unclaimed.delete(name)) return;
    this.cache.environment.guard(DAMAGED, () => planBackend(name, backend, state)());
  }

  /** Checks everything and changes nothing. */
  private plan(snapshot: unknown): (() => void)[] {
    const { version, backends, values } = checkRecord('It', snapshot);
    if (version !== 1) {
      throw new Error(`Its "version" is ${describeValue(version)}, and only 1 can be read.`);
    }
    const states = unpackAll('"backends"', backends).map(([name, state]) => {
      const backend = this.cache.registry.get(name)?.backend;
      return backend ? planBackend(name, backend, state) : () => this.unclaimed.set(name, state);
    });
    const cached = unpackAll('"values"', values).map(([url, value]) => {
      const address = this.parse(url);
      return () => this.savesItself(address) || this.cache.restore(address, value);
    });
    return [...states, ...cached];
  }

  private stateOf({ name, backend, claim }: Registration): unknown {
    // A plugin's paths are whole addresses.
    const labelOf = (path: string): string => `"${claim ? path : `${name}:${path}`}"`;
    try {
      const state = backend.save?.((path, value) => this.canSave(labelOf(path), value));
      checkJson(state);
      return state;
    } catch (error) {
      this.cache.environment.report(`The backend "${name}" is left out of the snapshot`, error);
      return undefined;
    }
  }

  /** One value that JSON cannot hold is reported, and spoils no other. */
  private canSave(label: string, value: unknown): boolean {
    try {
      checkJson(value);
      return true;
    } catch (error) {
      this.cache.environment.report(`${label} is left out of the snapshot`, error);
      return false;
    }
  }

  private savesItself(address: Address): boolean {
    return this.cache.registry.route(address)?.registration.backend.save !== undefined;
  }
}

function planBackend(name: string, backend: Backend, state: unknown): () => void {
  try {
    if (!backend.load) throw new Error('The backend of that name takes no state.');
    return backend.load(state);
  } catch (error) {
    throw errorAt(`"backends.${name}"`, error);
  }
}

/** Numbers that JSON lacks become `"$-Infinity"` and the like. A string's own `$` is doubled. */
function pack(_: string, item: unknown): unknown {
  const isOdd = typeof item === 'number' && !Number.isFinite(item);
  return isOdd || (typeof item === 'string' && item.startsWith('$')) ? `$${item}` : item;
}

function unpack(_: string, item: unknown): unknown {
  if (typeof item !== 'string' || !item.startsWith('$')) return item;
  if (item.startsWith('$$')) return item.slice(1);
  if (/^\$(-?Infinity|NaN)$/.test(item)) return Number(item.slice(1));
  throw new Error(`${describeValue(item)} is neither a number nor a string with its "$" doubled.`);
}

function packAll(items: Map<string, unknown>): Record<string, unknown> {
  const packed = [...items].flatMap(([key, item]) => {
    const text: string | undefined = JSON.stringify(item, pack);
    return text === undefined ? [] : [[key, JSON.parse(text) as unknown] as const];
  });
  return Object.fromEntries(packed);
}

function unpackAll(field: string, items: unknown): [string, unknown][] {
  return Object.entries(JSON.parse(JSON.stringify(checkRecord(field, items)), unpack) as object);
}
