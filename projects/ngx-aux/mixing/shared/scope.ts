import { describeValue } from 'ngx-aux/backends';

/** Some addresses: those that begin with a text, or with any of several, or those that a function picks. */
export type AuxScope = string | readonly string[] | ((address: string) => boolean);

export type Filter = (address: string) => boolean;

/** @param what Names the scope in an error. */
export function filterOf(what: string, scope: AuxScope): Filter {
  if (typeof scope === 'function') return (address) => scope(address);
  const starts = [scope].flat();
  for (const start of starts) {
    if (typeof start === 'string' && /^(\/|[^\s:/]+:)/.test(start)) continue;
    throw new TypeError(
      `${what} is the start of an address, such as "desk:" or "desk:/ch/01/", a list of those, or a function, not ${describeValue(start)}.`,
    );
  }
  const spelt = starts.map(asStoreSpells);
  return (address) => spelt.some((start) => address.startsWith(start));
}

/** `desk://gain` is `desk:gain`. */
function asStoreSpells(start: string): string {
  return /^https?:\/\//.test(start) ? start : start.replace(/^http:|(?<=^[^:/]+:)\/\/(?!\/\/)/, '');
}
