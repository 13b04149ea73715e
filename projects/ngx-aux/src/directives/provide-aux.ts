import {
  EnvironmentProviders,
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
} from '@angular/core';
import { AUX_CONFIG, AuxConfig, checkConfig } from '../bindings/config';
import { messageOf } from '../errors/wording';
import { AuxRendering } from '../rendering/aux-rendering';

declare const ngDevMode: unknown;

/**
 * Makes AUX elements work, and sets defaults for the directives. On a route, it changes only the
 * defaults that it names.
 */
export function provideAux(config: AuxConfig = {}): EnvironmentProviders {
  if (typeof ngDevMode === 'undefined' || ngDevMode) check(config);
  return makeEnvironmentProviders([
    {
      provide: AUX_CONFIG,
      useFactory: (): AuxConfig => ({
        ...inject(AUX_CONFIG, { skipSelf: true, optional: true }),
        ...config,
      }),
    },
    provideEnvironmentInitializer(() => {
      const rendering = inject(AuxRendering);
      rendering.install();
      if (config.load) rendering.load(config.load);
    }),
  ]);
}

function check(config: AuxConfig): void {
  try {
    checkConfig(config);
  } catch (cause) {
    throw new TypeError(`provideAux: ${messageOf(cause)}`, { cause });
  }
}
