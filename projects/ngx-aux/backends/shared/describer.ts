import type { AuxDescription } from 'ngx-aux';
import { DescriptionSource } from '../backend';
import { checkRecord } from './checks';

/**
 * What a backend's values mean: a function of the path, or a description for each path. In a key,
 * `*` stands for any text without a slash. An exact key wins, and then the first that matches.
 */
export type Describe =
  ((path: string) => DescriptionSource) | Readonly<Record<string, AuxDescription>>;

/** The option that every built-in backend takes. */
export interface DescribeOptions {
  /** What its values mean, for `auxParameter` and `AuxParameters`. */
  readonly describe?: Describe;
}

/** Checks a `describe` option, and gives it as a function. */
export function describer(describe?: Describe): ((path: string) => DescriptionSource) | undefined {
  if (describe === undefined || typeof describe === 'function') return describe;
  const patterns = Object.keys(checkRecord('"describe", unless it is a function,', describe))
    .filter((key) => key.includes('*'))
    .map((key) => {
      const source = key.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '[^/]*');
      return { key, pattern: new RegExp(`^${source}$`) };
    });
  return (path) => {
    const key = Object.hasOwn(describe, path)
      ? path
      : patterns.find(({ pattern }) => pattern.test(path))?.key;
    return key === undefined ? undefined : describe[key];
  };
}
