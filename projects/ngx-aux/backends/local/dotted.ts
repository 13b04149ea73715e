import { ɵcopyOf as copyOf, ɵisPlainData as isPlainData } from 'ngx-aux';
import { BackendFactory } from '../backend';
import { checkRecord } from '../shared/checks';
import { Observers } from './observers';

const MAX_DEPTH = 64;
const FORBIDDEN = ['__proto__', 'constructor', 'prototype'];

/**
 * Keeps one tree in memory, with paths such as `eq.low.gain`. A write reaches the subscribers above
 * and below it, and changes no object that was handed out before.
 */
export function dottedBackend(initial: Readonly<Record<string, unknown>> = {}): BackendFactory {
  checkRecord('The initial tree of dottedBackend', initial);
  return () => {
    // A copy, so that one server request cannot change another's.
    let roots = new Map(Object.entries(copyOf(initial)));
    const get = (path: string): unknown => {
      const [root, ...keys] = split(path);
      return keys.reduce(childOf, roots.get(root));
    };
    // A path is updated by a write to it or above it, and as `path.` by a write below it.
    const observers = new Observers(get, (path) => [...lineOf(path), `${path}.`]);

    const set = (path: string, value: unknown): void => {
      if (value === undefined && get(path) === undefined) return;
      const [root, ...keys] = split(path);
      const line = lineOf(path);
      // Taking an item out of an array moves the ones after it.
      const shifts = value === undefined && keys.length > 0 && Array.isArray(get(line.at(-2)!));
      const tree = replaced(roots.get(root), keys, value);
      if (tree === undefined) roots.delete(root);
      else roots.set(root, tree);
      observers.update(line.at(shifts ? -2 : -1)!);
      for (const above of line.slice(0, -1).reverse()) observers.update(`${above}.`);
    };

    return {
      get,
      set,
      observe: observers.observe,
      commands: { remove: (path) => set(path, undefined) },
      save: () => Object.fromEntries(roots),
      load(state) {
        const loaded = new Map(Object.entries(checkRecord('The state', state)));
        return () => {
          roots = loaded;
          observers.updateAll();
        };
      },
    };
  };
}

function split(path: string): string[] {
  const keys = path.split('.');
  const forbidden = keys.find((key) => FORBIDDEN.includes(key));
  if (forbidden) throw new TypeError(`A dotted path cannot hold "${forbidden}". Rename that key.`);
  if (keys.includes('')) throw new TypeError('A dotted path needs a key on each side of a dot.');
  if (keys.length > MAX_DEPTH) throw new RangeError(`A dotted path has ${MAX_DEPTH} keys at most.`);
  return keys;
}

/** `a`, `a.b` and `a.b.c`, for `a.b.c`. */
function lineOf(path: string): string[] {
  return split(path).map((_, index, keys) => keys.slice(0, index + 1).join('.'));
}

function childOf(parent: unknown, key: string): unknown {
  const isObject = typeof parent === 'object' && parent !== null;
  return isObject && Object.hasOwn(parent, key) ? Reflect.get(parent, key) : undefined;
}

/** A copy of `tree` that has `value` at `keys`, and shares all other branches. */
function replaced(tree: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const child = replaced(childOf(tree, key), rest, value);
  if (Array.isArray(tree)) {
    if (!/^(0|[1-9]\d*)$/.test(key) || Number(key) > tree.length) {
      throw new RangeError(`"${key}" is in an array, so it must be from 0 to ${tree.length}.`);
    }
    const items: unknown[] = [...tree];
    items.splice(Number(key), 1, ...(child === undefined ? [] : [child]));
    return items;
  }
  if (tree !== undefined && tree !== null && !isPlainData(tree)) {
    throw new TypeError(`What holds "${key}" is not a plain object. Replace it with one first.`);
  }
  const copy: Record<string, unknown> = { ...tree, [key]: child };
  if (child === undefined) delete copy[key];
  return copy;
}
