import {
  EnvironmentProviders,
  InjectionToken,
  NgZone,
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
} from '@angular/core';
import { ɵAuxPage as AuxPage, ɵmessageOf as messageOf } from 'ngx-aux';
import { AuxPanelsConfig, PANELS_CONFIG, checkConfig, mergeConfigs } from './config';
import { Loader } from './dependencies/loader';
import { Store } from './dependencies/store';
import { attempt, reportAt } from './errors';
import { PageWiring } from './wiring/page-wiring';

const GIVEN_CONFIGS = /* @__PURE__ */ new InjectionToken<AuxPanelsConfig[]>('provideAuxPanels');

/**
 * Says where panels come from and which hooks they have, for the application or for a route. A
 * second call among the same providers adds to the first.
 */
export function provideAuxPanels(config: AuxPanelsConfig = {}): EnvironmentProviders {
  try {
    checkConfig(config);
  } catch (cause) {
    throw new TypeError(`provideAuxPanels: ${messageOf(cause)}`, { cause });
  }
  return makeEnvironmentProviders([
    { provide: GIVEN_CONFIGS, useValue: config, multi: true },
    { provide: PANELS_CONFIG, useFactory: () => inject(GIVEN_CONFIGS).reduce(mergeConfigs) },
    Store,
    Loader,
    provideEnvironmentInitializer(loadRootDependencies),
  ]);
}

function loadRootDependencies(): void {
  const aux = new AuxPage();
  const loader = inject(Loader);
  const page = inject(PageWiring);
  const report = reportAt('rootDependencies', (error) => aux.report(error));
  aux.install();
  if (!aux.isBrowser || !attempt(report, () => loader.rootDependencies.length)) return;
  inject(NgZone).runOutsideAngular(() =>
    page.waitFor(loader.load({}, loader.takeTurn(), report).catch(report)),
  );
}
