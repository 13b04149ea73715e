import { InjectionToken } from '@angular/core';
import { ɵcheckDuration as checkDuration, ɵcheckKeys as checkKeys } from 'ngx-aux';
import * as v from 'valibot';
import { check, flag, id, list, record, text, webpackageId } from './manifest/fields';
import { ArtifactReference } from './manifest/manifest';

/** Changes a value on its way along a connection. It may call `next` later, often, or never. */
export type AuxHook<From = never, To = unknown> = (
  this: { readonly source: Element; readonly destination: Element },
  value: From,
  next: (value: To) => void,
) => unknown;

/** Where panels come from, and what they may do. */
export interface AuxPanelsConfig {
  /** The URL of the folder that holds a folder for each webpackage. */
  readonly store?: string;
  /** The functions that connections name. Other names are looked up among the globals. */
  readonly hooks?: Readonly<Record<string, AuxHook>>;
  /** Lets a connection give its hook as source text, which is then run as code. */
  readonly allowInlineHooks?: boolean;
  /** URLs of folders outside the store from which resources may be loaded. */
  readonly allowResourcesFrom?: readonly string[];
  /** Artifacts that are loaded at the start, and before any panel. */
  readonly rootDependencies?: readonly (ArtifactReference & { readonly webpackageId: string })[];
  /** Artifacts that are never loaded, whatever depends on them. */
  readonly rootDependencyExcludes?: AuxPanelsConfig['rootDependencies'];
  /** Which variant of a resource is loaded. `prod`, unless the page's URL has `runtimeMode=dev`. */
  readonly runtimeMode?: 'prod' | 'dev';
  /** How long one file may take to arrive, in ms. 30,000 by default. */
  readonly timeout?: number;
}

export const PANELS_CONFIG = new InjectionToken<AuxPanelsConfig>('PANELS_CONFIG', {
  factory: () => ({}),
});

const references = v.optional(
  list(record({ webpackageId, artifactId: id('channel-strip'), endpointId: v.optional(text) })),
);

/** The settings that `window.cubx.CRCInit` may also hold. */
export const rootSettings = { rootDependencies: references, rootDependencyExcludes: references };

const settings = {
  store: v.optional(text),
  hooks: v.optional(v.record(text, v.function('a function'), 'an object')),
  allowInlineHooks: v.optional(flag),
  allowResourcesFrom: v.optional(list(text)),
  ...rootSettings,
  runtimeMode: v.optional(v.picklist(['prod', 'dev'], '"prod" or "dev"')),
  timeout: v.optional(v.unknown()),
};

export function checkConfig(config: AuxPanelsConfig): void {
  check(record(settings), config);
  checkKeys(config, Object.keys(settings));
  checkDuration('timeout', config.timeout);
}

/** Hooks and lists add up. Of any other setting, the later one counts. */
export function mergeConfigs(earlier: AuxPanelsConfig, later: AuxPanelsConfig): AuxPanelsConfig {
  const both = <T>(a?: readonly T[], b?: readonly T[]): readonly T[] | undefined =>
    a && b ? [...a, ...b] : (a ?? b);
  return {
    ...earlier,
    ...later,
    hooks: { ...earlier.hooks, ...later.hooks },
    allowResourcesFrom: both(earlier.allowResourcesFrom, later.allowResourcesFrom),
    rootDependencies: both(earlier.rootDependencies, later.rootDependencies),
    rootDependencyExcludes: both(earlier.rootDependencyExcludes, later.rootDependencyExcludes),
  };
}
