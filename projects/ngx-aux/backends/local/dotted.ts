import { ɵcopyOf as copyOf } from 'ngx-aux';
import { BackendFactory, SaveCheck } from '../backend';
import { isNoData } from '../shared/check-json';
import { checkRecord, isRecord } from '../shared/checks';
import { DescribeOptions } from '../shared/describer';
import { describerIn } from './local-options';
import { Observers } from './observers';
import { Tree } from './tree';

const MAX_DEPTH = 64;
const FORBIDDEN = ['__proto__', 'constructor', 'prototype'];

/**
 * Keeps one tree in memory, with paths such as `eq.low.gain`. A write reaches the subscribers above
 * and below it, and changes no object that was handed out before.
 */
export function dottedBackend(
  initial: Readonly<Record<string, unknown>> = {},
  options: DescribeOptions = {},
): BackendFactory {
  checkRecord('The initial tree of dottedBackend', initial);
  const describe = describerIn(options);
  return () => {
    // A copy, so that one server request cannot change another's.
    let tree = new Tree(new Map(Object.entries(copyOf(initial))));
    const get = (path: string): unknown => tree.get(split(path));
    // A path is updated by a write to it or above it, and as `path.` by a write below it.
    const observers = new Observers(get, (path) => [...lineOf(path), `${path}.`]);

    const set = (path: string, value: unknown): void => {
      const keys = split(path);
      if (value === undefined && !tree.has(keys)) return;
      const line = lineOf(path);
      // Taking an item out of an array moves the ones after it.
      const shifts = value === undefined && tree.hasSuccessors(keys);
      tree.set(keys, value);
      observers.update(line.at(shifts ? -2 : -1)!);
      for (const above of line.slice(0, -1).reverse()) observers.update(`${above}.`);
    };

    return {
      get,
      set,
      describe,
      observe: observers.observe,
      commands: { remove: (path) => set(path, undefined) },
      save: (canSave = () => true) =>
        Object.fromEntries(
          tree.names.map((name) => [name, pruned(name, tree.get([name]), canSave)]),
        ),
      load(state) {
        const loaded = new Map(Object.entries(checkRecord('The state', state)));
        return () => {
          tree = new Tree(loaded);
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

/** Leaves out the leaves that a snapshot cannot hold. An array is one leaf, or its items would move. */
function pruned(path: string, value: unknown, canSave: SaveCheck, above: unknown[] = []): unknown {
  const isLeaf = !isRecord(value) || Object.values(value).every(isNoData) || 'toJSON' in value;
  if (isLeaf || above.includes(value)) return canSave(path, value) ? value : undefined;
  const children = Object.entries(value)
    .filter(([, child]) => !isNoData(child))
    .map(([key, child]) => [key, pruned(`${path}.${key}`, child, canSave, [...above, value])])
    .filter(([key, child]) => child !== undefined || value[key as string] === undefined);
  return children.length > 0 ? Object.fromEntries(children) : undefined;
}
