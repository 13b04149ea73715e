import { SaveCheck } from '../backend';

/** The values that a snapshot can hold, by path. */
export function savable(
  values: Iterable<readonly [path: string, value: unknown]>,
  canSave: SaveCheck = () => true,
): Record<string, unknown> {
  return Object.fromEntries([...values].filter(([path, value]) => canSave(path, value)));
}
