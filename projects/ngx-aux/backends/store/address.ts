import { ɵdescribeValue as describeValue } from 'ngx-aux';

const MAX_LENGTH = 8192;
const WEB_ADDRESS = /^(\/|https?:\/\/)/;
const BACKEND_NAME = /^[^\s:/]+$/;

/** An address, taken apart. */
export interface Address {
  readonly backend: string;
  readonly path: string;
  /** `backend://path`, or a web address. All spellings of an address have the same one. */
  readonly url: string;
}

/**
 * The types of an application's addresses. Add yours by augmenting this interface; a key may be a
 * pattern, such as `` `mixer:ch/${number}/gain` ``.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Users fill it.
export interface AuxAddresses {}

/** The type that `AuxAddresses` gives the address `A`, or else `T`. */
export type ValueAt<A extends string, T = unknown> = A extends keyof AuxAddresses
  ? AuxAddresses[A]
  : T;

export function parseAddress(text: string): Address {
  if (typeof text !== 'string') throw malformed(text, 'It must be a string.');
  if (text.length > MAX_LENGTH) throw malformed(text, `It is over ${MAX_LENGTH} characters long.`);
  if (WEB_ADDRESS.test(text)) return { backend: 'http', path: text, url: text };

  const colon = text.indexOf(':');
  const backend = text.slice(0, Math.max(colon, 0));
  if (!isBackendName(backend)) throw malformed(text, 'Write it as "backend:path".');
  const path = text.slice(colon + (text.startsWith('//', colon + 1) ? 3 : 1));
  if (!path) throw malformed(text, 'It has no path after the colon.');
  if (backend !== 'http') return { backend, path, url: `${backend}://${path}` };
  if (WEB_ADDRESS.test(path)) return parseAddress(path);
  throw malformed(text, 'A web address starts with "/", "http://" or "https://".');
}

export function isBackendName(name: unknown): boolean {
  return typeof name === 'string' && BACKEND_NAME.test(name);
}

/** The short spelling, which messages use. */
export function spell({ backend, path, url }: Address): string {
  return path === url || path.startsWith('//') ? url : `${backend}:${path}`;
}

/** Whether either spelling matches. `search` is used since `test` has state under the `g` flag. */
export function matches(address: Address, regex: RegExp): boolean {
  return address.url.search(regex) >= 0 || spell(address).search(regex) >= 0;
}

function malformed(text: unknown, advice: string): Error {
  return new TypeError(`The address ${describeValue(text)} is malformed. ${advice}`);
}
