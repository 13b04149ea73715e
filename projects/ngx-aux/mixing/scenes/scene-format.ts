// A scene as JSON has it, and the checks that it passes before anything is written.
import { describeValue } from 'ngx-aux/backends';
import { isRecord } from '../shared/checks';

/** Values of a device, by address. It is plain JSON. */
export interface AuxScene {
  readonly format: 'ngx-aux-scene';
  readonly version: 1;
  /** As the devices have them. An infinite number is `{ "$number": "-Infinity" }`. */
  readonly values: Readonly<Record<string, unknown>>;
  /** Why each address that was asked for is not among the values. */
  readonly missing?: Readonly<Record<string, string>>;
}

const FORMAT = 'ngx-aux-scene';
const VERSION = 1;

export const MAX_VALUES = 100_000;

/** How deeply a value may be nested. */
const MAX_DEPTH = 32;

const INFINITE = '$number';

export function sceneOf(values: [string, unknown][], missing: [string, string][]): AuxScene {
  const scene = { format: FORMAT, version: VERSION, values: Object.fromEntries(values) } as const;
  return missing.length > 0 ? { ...scene, missing: Object.fromEntries(missing) } : scene;
}

/** A scene's addresses and values. It throws for one that is damaged, newer or too large. */
export function valuesOf(scene: unknown): [address: string, value: unknown][] {
  if (!isRecord(scene)) {
    const advice = typeof scene === 'string' ? ' Give the text of a file to load() first.' : '';
    throw new TypeError(`A scene is an object, not ${describeValue(scene)}.${advice}`);
  }
  const { format, version, values } = scene;
  if (format !== FORMAT) throw misfit('format', `must be "${FORMAT}"`, format);
  if (typeof version === 'number' && version > VERSION) {
    throw new RangeError(
      `The scene's "version" is ${version}, and this ngx-aux reads only ${VERSION}. Update ngx-aux.`,
    );
  }
  if (version !== VERSION) throw misfit('version', `must be ${VERSION}`, version);
  if (!isRecord(values))
    throw misfit('values', 'must be an object with a value for each address', values);
  const addresses = Object.keys(values);
  checkCount(addresses.length);
  return addresses.map((address) => {
    try {
      if (!/^(\/|[^\s:/]+:)/.test(address))
        throw new TypeError('It is no address, such as "desk:gain".');
      return [address, decode(values[address])];
    } catch (cause) {
      throw damagedAt(address, cause);
    }
  });
}

export function checkCount(count: number): void {
  if (count <= MAX_VALUES) return;
  throw new RangeError(`A scene may have ${MAX_VALUES} values at most, not ${count}. Split it.`);
}

export function damagedAt(address: string, cause: unknown): Error {
  const message = `The scene is damaged at ${JSON.stringify(address.slice(0, 200))}.`;
  return new TypeError(`${message} ${(cause as Error).message}`, { cause });
}

/** A copy that survives JSON. It throws for a value that would not. */
export function encode(value: unknown): unknown {
  return copy(value, (item) => {
    if (isRecord(item) && INFINITE in item) throw new TypeError(`It has the field "${INFINITE}".`);
    return item === Infinity || item === -Infinity ? { [INFINITE]: `${item}` } : undefined;
  });
}

function decode(value: unknown): unknown {
  return copy(value, (item) => {
    if (!isRecord(item) || !(INFINITE in item)) return undefined;
    if (item[INFINITE] === 'Infinity' || item[INFINITE] === '-Infinity')
      return Number(item[INFINITE]);
    throw new TypeError(`"${INFINITE}" must be "Infinity" or "-Infinity".`);
  });
}

/** @param replace Gives what stands for a part, or `undefined`. */
function copy(value: unknown, replace: (item: unknown) => unknown, depth = 0): unknown {
  const replaced = replace(value);
  if (replaced !== undefined) return replaced;
  if (value === null || (/string|number|boolean/.test(typeof value) && !Number.isNaN(value)))
    return value;
  if (depth === MAX_DEPTH) throw new RangeError(`It is nested more than ${MAX_DEPTH} deep.`);
  const inner = (item: unknown): unknown => copy(item, replace, depth + 1);
  if (Array.isArray(value)) return value.map(inner);
  if (isPlain(value)) {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)]));
  }
  throw new TypeError(`JSON cannot hold ${describeValue(value)}.`);
}

/** Also one of another frame, whose prototype is not ours. */
function isPlain(value: unknown): value is Record<string, unknown> {
  return (
    isRecord(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
  );
}

function misfit(field: string, rule: string, value: unknown): Error {
  return new TypeError(`The scene's "${field}" ${rule}, not ${describeValue(value)}.`);
}
