import { InjectionToken } from '@angular/core';
import { checkDuration, checkKeys } from '../values/checks';

/** Defaults for the directives. */
export interface AuxConfig {
  /** How long received values are held after a user's action, in ms. 250 by default. */
  readonly receiveDelay?: number;
  /**
   * Events besides `input` and `change` by which elements announce a user's change, by tag or by
   * the start of a tag: `{ 'sl-*': ['sl-input', 'sl-change'] }`.
   */
  readonly changeEvents?: Readonly<Record<string, readonly string[]>>;
}

export const DEFAULT_RECEIVE_DELAY = 250;

export const AUX_CONFIG = new InjectionToken<AuxConfig>('AUX_CONFIG', { factory: () => ({}) });

export function checkConfig(config: AuxConfig): void {
  checkKeys(config, ['receiveDelay', 'changeEvents']);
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
