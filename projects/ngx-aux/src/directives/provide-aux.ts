import {
  EnvironmentProviders,
  InjectionToken,
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
} from '@angular/core';
import { AUX_CONFIG, AuxConfig, checkConfig } from '../bindings/config';
import { messageOf } from '../errors/wording';
import { AuxRendering } from '../rendering/aux-rendering';

declare const ngDevMode: unknown;

const GIVEN_CONFIGS = /* @__PURE__ */ new InjectionToken<AuxConfig[]>('provideAux');

/**
 * Makes AUX elements work, and sets defaults for the directives. A later call, or one on a route,
 * changes only the defaults that it names.
 */
export function provideAux(config: AuxConfig = {}): EnvironmentProviders {
  if (typeof ngDevMode === 'undefined' || ngDevMode) check(config);
  return makeEnvironmentProviders([
    { provide: GIVEN_CONFIGS, useValue: config, multi: true },
    { provide: AUX_CONFIG, useFactory: mergeConfigs },
    provideEnvironmentInitializer(() => {
      const rendering = inject(AuxRendering);
      rendering.install();
      if (config.load) rendering.load(config.load);
    }),
  ]);
}

function mergeConfigs(): AuxConfig {
  const outer = inject(AUX_CONFIG, { skipSelf: true, optional: true }) ?? {};
  return inject(GIVEN_CONFIGS).reduce((earlier, later) => {
    const changeEvents = later.changeEvents && { ...earlier.changeEvents, ...later.changeEvents };
    return { ...earlier, ...later, ...(changeEvents && { changeEvents }) };
  }, outer);
}

function check(config: AuxConfig): void {
  try {
    checkConfig(config);
  } catch (cause) {
    throw new TypeError(`provideAux: ${messageOf(cause)}`, { cause });
  }
}
