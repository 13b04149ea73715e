import { ɵdescribeValue as describeValue, ɵhasMethod as hasMethod } from 'ngx-aux';
import { Subscription, TeardownLogic } from 'rxjs';
import { BackendFactory } from '../backend';
import { RemoteOptions, remoteOptions } from '../remote/remote-options';
import { SessionHost } from '../remote/session';
import { checkFunction } from '../shared/checks';
import { checkJson } from '../shared/check-json';
import { describeAes70 } from './aes70-descriptions';
import { describeEmber } from './ember-descriptions';
import { Answer, NO_PROMISE } from './parameter';
import { parameterBackend, parameterSession } from './parameter-session';
import { PathTypes } from './path-types';

/** The options of `awmlBackend`. */
export interface AwmlOptions<T extends object = object> extends RemoteOptions {
  /** A cheap request that the device itself must answer, by which a silent link is noticed. */
  readonly ping?: (backend: T) => PromiseLike<unknown>;
}

type Stop = (() => void) | null | undefined;

/** The socket of AWML's AES70 backend, which outlives it unless it is closed as well. */
interface Aes70Device {
  /** Ember+'s device has this in place of `Root`. */
  readonly root?: object;
  readonly Root?: { GetRole(): Promise<unknown> };
  on?(event: 'close', listener: () => void): void;
  close?(): void;
}

/** What is used of an AWML backend, besides its `observe…`, `set…` and `call…` methods. */
interface AwmlShape {
  readonly isOpen: boolean;
  readonly isInit: boolean;
  readonly options?: { readonly url?: unknown };
  readonly storage?: unknown;
  readonly device?: Aes70Device | null;
  subscribeEvent(name: string, listener: (error?: unknown) => void): () => void;
  close(): void;
}

/**
 * Makes a backend of any of AWML's, such as its AES70 and Ember+ ones. These open only once, so
 * `create` is called for each attempt. It is never called on a server.
 */
export function awmlBackend<T extends object>(
  create: () => T | PromiseLike<T>,
  options: AwmlOptions<T> = {},
): BackendFactory {
  checkFunction('The first argument of awmlBackend', create);
  const link = remoteOptions('awmlBackend', options, { ping: 'function' });

  const open = async (host: SessionHost, types: PathTypes): Promise<void> => {
    const made = await create();
    if (!hasMethod(made, 'observeInfo') || !hasMethod(made, 'subscribeEvent')) {
      throw new TypeError(`The factory must make an AWML backend, not ${describeValue(made)}.`);
    }
    const backend = made as unknown as AwmlShape;
    const ask = (): PromiseLike<unknown> | undefined =>
      options.ping ? options.ping(made) : backend.device?.Root?.GetRole();
    adopt(backend, host, types, ask);
  };
  return parameterBackend(link, open);
}

function adopt(
  backend: AwmlShape,
  host: SessionHost,
  types: PathTypes,
  ask: () => PromiseLike<unknown> | undefined,
): void {
  const { lifetime, timeout } = host;
  const request = (method: string, args: unknown[], answer: Answer): TeardownLogic => {
    // An answer is no sign of life: AWML gives many from its caches, even on a silent link.
    const stop = call(backend, method, args, (...reply) => lifetime.closed || answer(...reply));
    // A backend that has lost its link complains of any use.
    return () => void (lifetime.closed || stop?.());
  };
  const checkValue = (value: unknown, current: unknown): void => {
    if (typeof value === 'object' && takesOnlyJson(backend, current)) checkJson(value);
  };
  let probe = new Subscription();
  const heard = (): void => host.heard();
  const ping = (knownPath?: string): void => {
    probe.unsubscribe();
    const answer = ask();
    // A refusal is an answer too.
    if (answer) answer.then(heard, heard);
    else if (knownPath === undefined) heard();
    else (probe = new Subscription()).add(request('observeInfo', [knownPath], heard));
  };
  const opened = (): void => {
    // It hears first, and would otherwise fail each path by itself.
    backend.device?.on?.('close', () => host.lost('The device closed the session.'));
    const device = { needsInfo: true, isAtHand: true, timeout, types, request, checkValue };
    const describe = backend.device?.Root
      ? describeAes70
      : backend.device?.root
        ? describeEmber
        : undefined;
    host.opened(parameterSession(device, ping, describe));
  };

  if (!backend.isOpen && !backend.isInit) throw new Error('The factory gave a closed backend.');
  lifetime.add(backend.subscribeEvent('open', opened));
  lifetime.add(backend.subscribeEvent('close', () => host.lost('The AWML backend closed.')));
  lifetime.add(backend.subscribeEvent('error', (error) => host.lost(reasonOf(error))));
  lifetime.add(() => close(backend));
  if (backend.isOpen) opened();
}

/** Only of AWML's own backends is that known. Another may well carry bytes or maps. */
function takesOnlyJson(backend: AwmlShape, current: unknown): boolean {
  // AES70 and Ember+ have binary types and maps, though not where a number or a word is.
  if ('device' in backend) return ['number', 'string', 'boolean'].includes(typeof current);
  const isRpcOnSocket = '_remote' in backend && backend.options?.url !== undefined;
  return isRpcOnSocket || hasMethod(backend.storage, 'setItem');
}

/** Closes it in a task of its own, since AWML throws if that happens amid one of its own steps. */
function close(backend: AwmlShape): void {
  setTimeout(() => {
    // Closed while it opens, it would go on, and leave that socket open.
    if (backend.isInit) return void backend.subscribeEvent('open', () => close(backend));
    if (backend.isOpen) backend.close();
    backend.device?.close?.();
  });
}

/** Its `observe…` methods take a callback, and the others answer by promise or at once. */
function call(backend: object, method: string, args: unknown[], answer: Answer): Stop {
  if (!hasMethod(backend, method)) throw new TypeError(`The AWML backend has no ${method}.`);
  const run = (...all: unknown[]): unknown => Reflect.apply(backend[method], backend, all);
  if (method.startsWith('observe')) return run(...args, answer) as Stop;
  const result = run(...args);
  // As Ember+'s does, which has only sent the write by now.
  if (result === undefined) return void answer(1, 1, NO_PROMISE);
  Promise.resolve(result).then(
    (data) => answer(1, 1, data),
    (error: unknown) => answer(0, 1, withStatusName(error)),
  );
  return undefined;
}

/** An AES70 refusal reads as "RemoteError(7)", though its status has a name. */
function withStatusName(error: unknown): unknown {
  const { message, status } = Object(error) as { message?: string; status?: { value: number } };
  const statuses: unknown = status?.constructor;
  if (message || !hasMethod(statuses, 'value_to_name')) return error;
  const name = String(statuses.value_to_name(status?.value));
  return Object.assign(error as object, { message: `${String(error)}: ${name}` });
}

/** A socket's failure reaches AWML as a bare event. */
function reasonOf(error: unknown): unknown {
  return typeof error === 'string' || (error as Error)?.message
    ? error
    : 'The AWML backend failed.';
}
