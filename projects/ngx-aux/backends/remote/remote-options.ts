import { AuxConfirm, ɵcheckConfirm as checkConfirm, ɵcheckKeys as checkKeys } from 'ngx-aux';
import { Backend } from '../backend';
import {
  checkBoolean,
  checkCount,
  checkFunction,
  checkPeriod,
  checkRecord,
} from '../shared/checks';
import { DescribeOptions, describer } from '../shared/describer';

/** How a backend's device confirms writes, and what it does when its link fails. All times are in milliseconds. */
export interface RemoteOptions extends DescribeOptions {
  /** How the device confirms a write. A binding may say otherwise. Left out, `provideAux` decides. */
  readonly confirm?: AuxConfirm;
  /** The first and the longest wait between attempts, 250 and 5000 by default. `false` is none. */
  readonly reconnect?: boolean | { readonly delay?: number; readonly maxDelay?: number };
  /** How long a silent link, an attempt to open a session or an unanswered write may last: 10,000. */
  readonly timeout?: number;
  /** Keeps offline writes for `maxAge`. By default they are refused. */
  readonly queue?: { readonly maxAge: number };
  /** How many writes to one address may be under way, 16 by default. The others wait. */
  readonly maxInFlight?: number;
  /**
   * Whether a write is a whole value, which replaces an older one that still waits. Give `false`
   * for a call or a part of a value, and each is sent. With `undefined` the backend decides.
   */
  readonly isWhole?: (path: string, value: unknown) => boolean | undefined;
  /** How the device rounds: whether one that reports `reported` has taken `written`. */
  readonly took?: (path: string, written: unknown, reported: unknown) => boolean | undefined;
}

/** What an option must be, if it is given. A `duration` is more than 0 ms, and a `count` is from 1 up. */
export type OptionKind =
  'function' | 'object or function' | 'boolean' | 'count' | 'duration' | 'any';

/** `RemoteOptions`, checked and with their defaults. */
export interface RemoteSettings {
  readonly confirm?: AuxConfirm;
  readonly reconnect?: { readonly delay: number; readonly maxDelay: number };
  readonly timeout: number;
  readonly maxAge?: number;
  readonly maxInFlight: number;
  readonly isWhole?: RemoteOptions['isWhole'];
  readonly took?: RemoteOptions['took'];
  readonly describe?: Backend['describe'];
}

const NAMES = [
  'confirm',
  'reconnect',
  'timeout',
  'queue',
  'maxInFlight',
  'isWhole',
  'took',
  'describe',
];

const CHECKS: Record<OptionKind, (name: string, value: unknown) => unknown> = {
  function: (name, value) => checkFunction(`"${name}"`, value),
  'object or function': (name, value) =>
    typeof value === 'function' || checkRecord(`"${name}"`, value),
  boolean: checkBoolean,
  count: checkCount,
  duration: checkPeriod,
  any: () => undefined,
};

/**
 * Checks the options of a backend that has some of its own, and gives those that `remoteBackend` takes.
 * @param backend Names it in errors.
 */
export function remoteOptions(
  backend: string,
  options: RemoteOptions,
  own: Readonly<Record<string, OptionKind>> = {},
): RemoteOptions & { readonly timeout: number; readonly describe?: Backend['describe'] } {
  // They may be an instance of a class, with getters.
  const isObject = Object.prototype.toString.call(options) === '[object Object]';
  if (!isObject) checkRecord(`The options of ${backend}`, options);
  checkKeys(options, [...Object.keys(own), ...NAMES]);
  for (const [name, kind] of Object.entries(own)) {
    const value: unknown = Reflect.get(options, name);
    if (value !== undefined) CHECKS[kind](name, value);
  }
  const { confirm, reconnect, queue, maxInFlight, isWhole, took } = options;
  return {
    confirm,
    reconnect,
    queue,
    maxInFlight,
    isWhole,
    took,
    describe: describer(options.describe),
    timeout: remoteSettings(options).timeout,
  };
}

export function remoteSettings(options: RemoteOptions): RemoteSettings {
  const { confirm, reconnect = true, timeout = 10_000, queue, maxInFlight = 16 } = options;
  checkConfirm(confirm);
  checkPeriod('timeout', timeout);
  checkCount('maxInFlight', maxInFlight);
  if (options.isWhole !== undefined) checkFunction('"isWhole"', options.isWhole);
  if (options.took !== undefined) checkFunction('"took"', options.took);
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
    isWhole: options.isWhole,
    took: options.took,
    describe: describer(options.describe),
  };
}
