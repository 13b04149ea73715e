import { ɵisPlainData as isPlainData } from 'ngx-aux';

type Branch = Record<string, unknown>;

/**
 * Nested values, in which nothing that was handed out ever changes. A branch is copied by the first
 * write after it was handed out, and not by each, so filling one takes linear time.
 */
export class Tree {
  /** The branches that only this tree has seen, each with its keys that may hold more of them. */
  private readonly unseen = new WeakMap<object, Set<string>>();

  constructor(private readonly roots: Map<string, unknown>) {}

  get names(): string[] {
    return [...this.roots.keys()];
  }

  get(keys: readonly string[]): unknown {
    const value = this.peek(keys);
    this.share(value);
    return value;
  }

  has(keys: readonly string[]): boolean {
    return this.peek(keys) !== undefined;
  }

  /** Whether this is an item of an array that has more after it. */
  hasSuccessors(keys: readonly string[]): boolean {
    const holder = keys.length > 1 && this.peek(keys.slice(0, -1));
    return Array.isArray(holder) && Number(keys.at(-1)) < holder.length - 1;
  }

  /** `undefined` deletes a key, or takes an item out of an array. */
  set([root, ...keys]: readonly string[], value: unknown): void {
    const branch = this.written(this.roots.get(root), keys, value);
    if (branch === undefined) this.roots.delete(root);
    else this.roots.set(root, branch);
  }

  private peek([root, ...keys]: readonly string[]): unknown {
    return keys.reduce(childOf, this.roots.get(root));
  }

  private share(value: unknown): void {
    const written = this.unseen.get(value as object);
    if (!written) return;
    this.unseen.delete(value as object);
    // Taking an item out of an array has moved the others.
    const keys = Array.isArray(value) ? Object.keys(value) : written;
    for (const key of keys) this.share(childOf(value, key));
  }

  private written(branch: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
    if (key === undefined) return value;
    checkBranch(branch, key);
    const child = this.written(childOf(branch, key), rest, value);
    const own = this.own(branch);
    this.unseen.get(own)?.add(key);
    if (Array.isArray(own)) own.splice(Number(key), 1, ...(child === undefined ? [] : [child]));
    else if (child === undefined) delete own[key];
    else own[key] = child;
    return own;
  }

  private own(branch: unknown): Branch | unknown[] {
    if (this.unseen.has(branch as object)) return branch as Branch;
    const copy = Array.isArray(branch) ? [...(branch as unknown[])] : { ...(branch as Branch) };
    this.unseen.set(copy, new Set());
    return copy;
  }
}

function childOf(parent: unknown, key: string): unknown {
  const isObject = typeof parent === 'object' && parent !== null;
  return isObject && Object.hasOwn(parent, key) ? Reflect.get(parent, key) : undefined;
}

function checkBranch(branch: unknown, key: string): void {
  if (Array.isArray(branch)) {
    if (/^(0|[1-9]\d*)$/.test(key) && Number(key) <= branch.length) return;
    throw new RangeError(`"${key}" is in an array, so it must be from 0 to ${branch.length}.`);
  }
  if (branch === undefined || branch === null || isPlainData(branch)) return;
  throw new TypeError(`What holds "${key}" is not a plain object. Replace it with one first.`);
}
