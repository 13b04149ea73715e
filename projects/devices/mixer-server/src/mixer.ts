import { describePath } from './descriptions';
import { PARAMETERS, Parameter, Value } from './parameters';

const MAX_NAME_LENGTH = 32;

/** The state of the mixer, and who watches it. */
export class Mixer {
  private readonly values = new Map([...PARAMETERS].map(([path, { initial }]) => [path, initial]));
  private readonly watchers = new Map<string, Set<(value: Value) => void>>();

  describe(path: unknown): Parameter {
    const parameter = PARAMETERS.get(path as string);
    if (parameter) return parameter;
    throw new Error(`There is no parameter ${JSON.stringify(path)?.slice(0, 200)}.`);
  }

  get(path: string): Value {
    this.describe(path);
    return this.values.get(path)!;
  }

  /** A client's write. It is always reported, so that the client sees what a clamp made of it. */
  set(path: string, value: unknown): void {
    const { initial, access } = this.describe(path);
    if (access) throw new Error(`"${path}" is ${access === 'meter' ? 'a meter' : 'locked'}.`);
    if (typeof value !== typeof initial) throw new Error(`"${path}" takes a ${typeof initial}.`);
    if (typeof value === 'string' && value.length > MAX_NAME_LENGTH) {
      throw new Error(`"${path}" takes ${MAX_NAME_LENGTH} characters at most.`);
    }
    const { min = -Infinity, max = Infinity, silent } = describePath(path) ?? {};
    // Minus infinity is silence too, and is taken as it is.
    const isClamped = typeof value === 'number' && !(silent !== undefined && value === -Infinity);
    this.report(path, isClamped ? Math.min(Math.max(value, min), max) : (value as Value));
  }

  /** A change that the mixer makes itself. */
  report(path: string, value: Value): void {
    this.values.set(path, value);
    this.watchers.get(path)?.forEach((watcher) => watcher(value));
  }

  /** Tells the current value, and then every report. Returns the function that ends that. */
  watch(path: string, watcher: (value: Value) => void): () => void {
    watcher(this.get(path));
    const watchers = this.watchers.get(path) ?? new Set();
    this.watchers.set(path, watchers.add(watcher));
    return () => watchers.delete(watcher);
  }
}
