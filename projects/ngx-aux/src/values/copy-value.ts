import { isPlainData } from './same-value';

/**
 * Copies data in depth. Functions, elements and instances of other classes stay what they are,
 * where `structuredClone` would throw or strip them of their methods.
 */
export function copyOf<T>(value: T, copies?: Map<object, unknown>): T {
  if (!isPlainData(value)) return isBuiltInData(value) ? structuredClone(value) : value;
  copies ??= new Map();
  if (copies.has(value)) return copies.get(value) as T;
  // Spreading makes even a key named `__proto__` the copy's own.
  const copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
  copies.set(value, copy);
  for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key], copies);
  return copy as T;
}

function isBuiltInData(value: unknown): boolean {
  if (typeof value !== 'object') return false;
  return ArrayBuffer.isView(value) || [Date, Map, Set].some((type) => value instanceof type);
}
