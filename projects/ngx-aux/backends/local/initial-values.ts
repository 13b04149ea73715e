import { ɵisPlainData as isPlainData } from 'ngx-aux';

/** A deep copy of initial values, so that one server request cannot change another's. */
export function copyOf(values: Readonly<Record<string, unknown>>): [string, unknown][] {
  const copies = new Map<object, object>();
  const copy = (value: unknown): unknown => {
    if (!isPlainData(value)) return value;
    if (copies.has(value)) return copies.get(value);
    const made = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
    copies.set(value, made);
    for (const key of Object.keys(made)) made[key] = copy(made[key]);
    return made;
  };
  return Object.entries(values).map(([key, value]) => [key, copy(value)]);
}
