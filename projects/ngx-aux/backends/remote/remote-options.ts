import {
  AuxConfirm,
  ɵcheckConfirm as checkConfirm,
  ɵcheckKeys as checkKeys,
  ɵdescribeValue as describeValue,
} from 'ngx-aux';
import { checkCount, checkPeriod, checkRecord } from '../shared/checks';

/** How a backend's device confirms writes, and what it does when its link fails. All times are in milliseconds. */
export interface RemoteOptions {
  /** How the device confirms a write. A binding may say otherwise. Left out, `provideAux` decides. */
  readonly confirm?: AuxConfirm;
  /** The first and the longest wait between attempts, 250 and 5000 by default. `false` is none. */
  readonly reconnect?: boolean | { readonly delay?: number; readonly maxDelay?: number };
  /** How long a silent link, an attempt to open a session or an unanswered write may last: 10,000. */
  readonly timeout?: number;
  /** Keeps each address's latest offline write for `maxAge`. By default such writes are refused. */
  readonly queue?: { readonly maxAge: number };
  /** How many writes to one address may be under way, 16 by default. Only the latest waits. */
  readonly maxInFlight?: number;
}

/** A URL, or a function that gives a fresh one for each attempt to open a session. */
export type UrlSource = string | (() => string | PromiseLike<string>);

/** `RemoteOptions`, checked and with their defaults. */
export interface RemoteSettings {
  readonly confirm?: AuxConfirm;
  readonly reconnect?: { readonly delay: number; readonly maxDelay: number };
  readonly timeout: number;
  readonly maxAge?: number;
  readonly maxInFlight: number;
}

/** @param more The names of the protocol's own options. */
export function remoteSettings(options: RemoteOptions, more: readonly string[]): RemoteSettings {
  checkKeys(options, [...more, 'confirm', 'reconnect', 'timeout', 'queue', 'maxInFlight']);
  const { confirm, reconnect = true, timeout = 10_000, queue, maxInFlight = 16 } = options;
  checkConfirm(confirm);
  checkPeriod('timeout', timeout);
  checkCount('maxInFlight', maxInFlight);
  if (queue !== undefined) {
    checkKeys(checkRecord('"queue"', queue), ['maxAge']);
    checkPeriod('queue.maxAge', queue.maxAge ?? null);
  }
  const waits = typeof reconnect === 'boolean' ? {} : reconnect;
  checkKeys(checkRecord('"reconnect"', waits), ['delay', 'maxDelay']);
  const { delay = 250, maxDelay = Math.max(delay, 5000) } = waits;
  checkPeriod('reconnect.delay', delay);
  checkPeriod('reconnect.maxDelay', maxDelay);
  return {
    confirm,
    reconnect: reconnect ? { delay, maxDelay } : undefined,
    timeout,
    maxAge: queue?.maxAge,
    maxInFlight,
  };
}

/** Checks a `url` option now if it is a string, and else each time that it is asked for. */
export function urlGetter(source: UrlSource, form: RegExp, example: string): () => Promise<string> {
  const check = (url: unknown): string => {
    if (typeof url === 'string' && form.test(url)) return url;
    // What follows the host may hold a token, and what precedes it a password.
    const shown = typeof url === 'string' ? url.replace(/[^/]*@|\?.*/gs, '') : url;
    throw new TypeError(`"url" must look like "${example}", not ${describeValue(shown)}.`);
  };
  if (typeof source !== 'function') check(source);
  return async () => check(typeof source === 'function' ? await source() : source);
}
