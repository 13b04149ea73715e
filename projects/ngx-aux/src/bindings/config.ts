import { InjectionToken } from '@angular/core';
import { checkDuration, checkKeys } from '../errors/checks';
import { describeValue } from '../errors/wording';
import { AuxConfirm, checkConfirm } from '../hold/terms';

/** How `auxConnect` sends the user's changes. */
export interface AuxSendOptions {
  /** `live`, the default, sends each change. `release` sends only a gesture's last. */
  readonly send?: 'live' | 'release';
  /** The least time between two writes, in ms. 0 by default. The last value is always sent. */
  readonly throttle?: number;
  /** How long after the last write the device is waited for, in ms. 3000 by default. */
  readonly settle?: number;
  /** How the device confirms a write. A binding's comes first, then a backend's, then `provideAux`'s. */
  readonly confirm?: AuxConfirm;
}

/** Defaults for the directives, and how AUX is loaded. */
export interface AuxConfig extends AuxSendOptions {
  /**
   * Imports AUX, in the browser only, so that it stays out of the first bundle and off the server:
   * `() => import('@deutschesoft/aux-widgets/src/index.sideeffects.js')`.
   */
  readonly load?: () => PromiseLike<unknown>;
  /** How long received values are held after a user's action, in ms. 250 by default. */
  readonly receiveDelay?: number;
  /**
   * Events besides `input` and `change` by which elements announce a user's change, by tag or by
   * the start of a tag: `{ 'sl-*': ['sl-input', 'sl-change'] }`.
   */
  readonly changeEvents?: Readonly<Record<string, readonly string[]>>;
}

export const AUX_CONFIG = new InjectionToken<AuxConfig>('AUX_CONFIG', { factory: () => ({}) });

export function checkSendOptions({
  send = 'live',
  throttle,
  settle,
  confirm,
}: AuxSendOptions): void {
  checkConfirm(confirm);
  checkDuration('throttle', throttle);
  checkDuration('settle', settle);
  if (send === 'live' || send === 'release') return;
  throw new TypeError(`"send" must be 'live' or 'release', not ${describeValue(send)}.`);
}

export function checkConfig(config: AuxConfig): void {
  checkKeys(config, [
    'receiveDelay',
    'changeEvents',
    'send',
    'throttle',
    'settle',
    'confirm',
    'load',
  ]);
  if (config.load !== undefined && typeof config.load !== 'function') {
    throw new TypeError(
      `"load" takes a function, () => import('…'), not ${describeValue(config.load)}.`,
    );
  }
  checkSendOptions(config);
  checkDuration('receiveDelay', config.receiveDelay);
  for (const [tag, events] of Object.entries(config.changeEvents ?? {})) {
    if (Array.isArray(events) && events.every((event) => typeof event === 'string')) continue;
    throw new TypeError(
      `"changeEvents" takes lists of event names by tag: { '${tag}': ['my-change'] }.`,
    );
  }
}

export function changeEventsOf({ changeEvents = {} }: AuxConfig, tag: string): string[] {
  return Object.entries(changeEvents)
    .filter(([key]) => (key.endsWith('*') ? tag.startsWith(key.slice(0, -1)) : key === tag))
    .flatMap(([, events]) => events);
}
