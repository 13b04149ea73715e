import { Address } from './address';

/** One way to take an address apart into a path, a query and a hash. */
export interface Reading {
  readonly path: string;
  readonly search: string;
  readonly hash: string;
}

const AS_URL = /^([^?#]*)([^#]*)(.*)$/s;

/** A query or hash at the very end, written as in a URL. */
const SUFFIX = /(?<=[^\s?#])(?=[?#])(\?[^\s/?#]+)?(#[^\s/?#.]+)?$/;

/**
 * The readings of an address, the likeliest first. A device's path may hold `?` and `#`, as
 * `Input #1/gain` does, and a hook must guard it all the same.
 * @param isWholeWanted Has a web address read as a whole too.
 */
export function readingsOf({ url, backend }: Address, isWholeWanted = false): Reading[] {
  const whole = { path: url, search: '', hash: '' };
  if (!/[?#]/.test(url)) return [whole];
  const [, path, search, hash] = AS_URL.exec(url)!;
  const asUrl = { path, search, hash };
  if (backend === 'http') return isWholeWanted ? [asUrl, whole] : [asUrl];
  const suffix = SUFFIX.exec(url);
  // A query such as `?next=/a` may hold anything.
  const last = /^\?\w+=/.test(search) ? [whole, asUrl] : [whole];
  if (!suffix) return last;
  const { index, 1: query = '', 2: fragment = '' } = suffix;
  return [{ path: url.slice(0, index), search: query, hash: fragment }, ...last];
}
