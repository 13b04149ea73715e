import { Signal, isSignal } from '@angular/core';
import { Subscribable } from 'rxjs';
import { checkExclusive, checkKeys, hasMethod } from '../errors/checks';
import { describeValue } from '../errors/wording';
import { Settable } from '../values/dynamic-value';
import { isPlainData } from '../values/same-value';
import { AuxSendOptions, checkSendOptions } from './config';

declare const ngDevMode: unknown;

/** The device's end: an address, an observable with `set`, a subject, a writable signal or a parameter. */
export type AuxTarget<T = unknown> =
  | string
  | (Subscribable<T> & Settable<T>)
  | (Subscribable<T> & { next(value: T): unknown })
  | (Signal<T> & Settable<T>)
  | (Settable<T> & { grab(): unknown; value(): T | undefined });

/** A target with settings. `T` is the type of the option, and `Device` that of the target. */
export interface AuxConnectOptions<T = unknown, Device = unknown> extends AuxSendOptions {
  /** With `readonly` any observable or signal will do, and with `writeonly` any sink. */
  readonly to:
    | AuxTarget<Device>
    | Subscribable<Device>
    | Signal<Device>
    | Settable<Device>
    | { next(value: Device): unknown }
    | null
    | undefined;
  /** Sends nothing. A change by the user is taken back when they let go. */
  readonly readonly?: boolean;
  /** With `readonly`, shows what has been asked of the device, as writable controls always do. */
  readonly expected?: boolean;
  /** Receives nothing. */
  readonly writeonly?: boolean;
  /** The prefix handle that a relative address uses. */
  readonly handle?: string;
  /** Shows at most one value per frame: the latest, or what a function such as `Math.max` keeps. */
  readonly perFrame?: boolean | { merge(kept: T, next: T): T }['merge'];
  /** Turns the device's value into the option's. */
  transformReceive?(value: Device): T;
  /** Turns the option's value into the device's. */
  transformSend?(value: T): Device;
}

const TRANSFORMS = ['transformReceive', 'transformSend'] as const;
// prettier-ignore
const SETTINGS = [
  'to', 'send', 'throttle', 'settle', 'confirm', 'readonly', 'expected', 'writeonly', 'handle',
  'perFrame', 'transformReceive', 'transformSend',
];

/** Checks what a key of `auxConnect` was given, and gives it in its long form. */
export function connectOptions(spec: AuxTarget | AuxConnectOptions): AuxConnectOptions {
  const isLong = isPlainData(spec) && !Array.isArray(spec) && !hasMethod(spec, 'subscribe');
  const options = (isLong ? spec : { to: spec }) as AuxConnectOptions;
  if (typeof ngDevMode === 'undefined' || ngDevMode) checkShape(options);
  return options;
}

/** These mistakes are in the code, and so show in development. */
function checkShape(options: AuxConnectOptions): void {
  checkKeys(options, SETTINGS);
  if (!('to' in options)) throw new TypeError('Name the target: { to: target, … }.');
  checkExclusive(options, {
    readonly: ['writeonly', 'transformSend'],
    writeonly: ['transformReceive', 'perFrame', 'expected'],
  });
  for (const name of TRANSFORMS) {
    if (options[name] === undefined || hasMethod(options, name)) continue;
    throw new TypeError(`"${name}" must be a function, not ${describeValue(options[name])}.`);
  }
  if (!/^(undefined|boolean|function)$/.test(typeof options.perFrame)) {
    throw new TypeError('"perFrame" must be true, false or a function such as Math.max.');
  }
  checkSendOptions(options);
  checkTarget(options);
}

function checkTarget({ to, readonly, writeonly }: AuxConnectOptions): void {
  if (typeof to === 'string' || to === null || to === undefined) return;
  const gives = isSignal(to) || hasMethod(to, 'subscribe') || hasMethod(to, 'grab');
  const takes = hasMethod(to, 'set') || hasMethod(to, 'next');
  if ((gives || (writeonly && takes)) && (takes || readonly)) return;
  throw new TypeError(
    gives
      ? 'This target cannot be written to. Use { to: target, readonly: true }, or auxBind.'
      : `Expected an address, an observable with set(), a subject or a writable signal, not ${describeValue(to)}.`,
  );
}
