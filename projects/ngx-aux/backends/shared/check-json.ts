// The mixer server uses this too, so it imports nothing of Angular.

/** What JSON writes in full. It makes `{}` or a jumble of all other built-in kinds. */
const KINDS = ['Object', 'Array', 'Number', 'String', 'Boolean'];

/** An instance with one of these is a handle on something, and no data. */
const SIGNS_OF_LIFE = ['subscribe', 'addEventListener', 'on', 'then', 'close'];

/** Says which part of a value JSON would lose, such as `a Map at "eq.bands"`. */
function jsonProblemOf(value: unknown): string | undefined {
  const [holders, keys] = [new Set<unknown>(), [] as string[]];
  const inspect = (given: unknown): string | undefined => {
    const { toJSON } = Object(given) as { toJSON?: unknown };
    const item: unknown =
      typeof toJSON === 'function' ? toJSON.call(given, keys.at(-1) ?? '') : given;
    const type = typeof item;
    if (type === 'function' || type === 'symbol' || type === 'bigint') return `a ${type}`;
    if (type !== 'object' || item === null) return undefined;
    if (holders.has(given)) return 'an object that holds itself';
    const kind = unfitKindOf(item as object);
    if (kind) return kind;
    holders.add(given);
    for (const [key, child] of Object.entries(item as object)) {
      keys.push(key);
      const problem = inspect(child);
      if (problem) return problem;
      keys.pop();
    }
    holders.delete(given);
    return undefined;
  };
  const problem = inspect(value);
  return problem && keys.length > 0 ? `${problem} at "${keys.join('.')}"` : problem;
}

/** An instance of a class passes if its fields are all there is to it. */
function unfitKindOf(instance: object): string | undefined {
  const kind = Object.prototype.toString.call(instance).slice(8, -1);
  if (!KINDS.includes(kind)) return `${/^[AEIO]/.test(kind) ? 'an' : 'a'} ${kind}`;
  const prototype: unknown = Object.getPrototypeOf(instance);
  const isLiteral = prototype === null || Object.getPrototypeOf(prototype) === null;
  if (kind !== 'Object' || isLiteral) return undefined;
  const isLive = SIGNS_OF_LIFE.some((name) => typeof Reflect.get(instance, name) === 'function');
  return isLive || Object.keys(instance).length === 0
    ? `a live object (${instance.constructor?.name})`
    : undefined;
}

/** Refuses a value that JSON would not write as it is. */
export function checkJson(value: unknown): void {
  const problem = jsonProblemOf(value);
  if (!problem) return;
  throw new TypeError(`JSON cannot hold ${problem}. Use plain objects and arrays, or add toJSON.`);
}
