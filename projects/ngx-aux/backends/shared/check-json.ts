// The mixer server uses this too, so it imports nothing of Angular.

/** The built-in kinds whose content JSON loses or jumbles, whatever fields they have besides. */
const SPOILT = /^((Weak)?(Map|Set)|RegExp|Error|Promise|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;

/** What JSON writes in full, even with no fields. */
const WHOLE = ['Object', 'Array', 'Number', 'String', 'Boolean'];

/** Whether JSON leaves out a field with this value, and loses no data by that. */
export function isNoData(field: unknown): boolean {
  if (typeof field !== 'function') return typeof field === 'symbol';
  return !isWritableSignal(field) && !has(field, 'toJSON');
}

/** Refuses a value whose data JSON would not write as it is. */
export function checkJson(value: unknown): void {
  const problem = jsonProblemOf(value);
  if (!problem) return;
  throw new TypeError(`JSON cannot hold ${problem}. Use plain objects and arrays, or add toJSON.`);
}

/** Says which part of a value JSON would lose, such as `a Map at "eq.bands"`. */
function jsonProblemOf(value: unknown): string | undefined {
  const [holders, keys] = [new Set<unknown>(), [] as string[]];
  const inspect = (given: unknown): string | undefined => {
    const { toJSON } = Object(given) as { toJSON?: unknown };
    const item: unknown =
      typeof toJSON === 'function' ? toJSON.call(given, keys.at(-1) ?? '') : given;
    if (typeof item === 'function') return isWritableSignal(item) ? 'a signal' : 'a function';
    if (typeof item === 'symbol' || typeof item === 'bigint') return `a ${typeof item}`;
    if (typeof item !== 'object' || item === null) return undefined;
    if (holders.has(item)) return 'an object that holds itself';
    const kind = unfitKindOf(item);
    if (kind) return kind;
    holders.add(item);
    for (const [key, child] of dataOf(item)) {
      keys.push(String(key));
      const problem = inspect(child);
      if (problem) return problem;
      keys.pop();
    }
    holders.delete(item);
    return undefined;
  };
  const problem = inspect(value);
  return problem && keys.length > 0 ? `${problem} at "${keys.join('.')}"` : problem;
}

/** A function in an array counts, since it would come back as `null`. */
function dataOf(holder: object): Iterable<[string | number, unknown]> {
  if (Array.isArray(holder)) return holder.entries();
  return Object.entries(holder).filter(([, field]) => !isNoData(field));
}

/** An instance of a class passes if it has its data in fields. */
function unfitKindOf(instance: object): string | undefined {
  const kind = Object.prototype.toString.call(instance).slice(8, -1);
  const hasFields = Object.keys(instance).length > 0;
  const isNode = has(instance, 'cloneNode') && 'nodeType' in instance;
  if (SPOILT.test(kind) || isNode || (!hasFields && !WHOLE.includes(kind))) {
    return `${/^[AEIO]/.test(kind) ? 'an' : 'a'} ${kind}`;
  }
  const prototypes = classPrototypesOf(instance);
  const isStream = prototypes.length > 0 && has(instance, 'subscribe') && has(instance, 'pipe');
  const isSecretive = !hasFields && kind === 'Object' && prototypes.some(hasGetters);
  return isStream || isSecretive ? `a live object (${instance.constructor?.name})` : undefined;
}

/** All but the last, which is that of `Object` in some window. */
function classPrototypesOf(instance: object): object[] {
  const prototype = Object.getPrototypeOf(instance) as object | null;
  return prototype && Object.getPrototypeOf(prototype)
    ? [prototype, ...classPrototypesOf(prototype)]
    : [];
}

function hasGetters(prototype: object): boolean {
  return Object.values(Object.getOwnPropertyDescriptors(prototype)).some(({ get }) => get);
}

function isWritableSignal(item: object): boolean {
  return has(item, 'set') && has(item, 'asReadonly');
}

function has(item: object, method: string): boolean {
  return typeof Reflect.get(item, method) === 'function';
}
