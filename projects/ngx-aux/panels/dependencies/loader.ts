import { DOCUMENT, Injectable, inject } from '@angular/core';
import { ɵerrorAt as errorAt } from 'ngx-aux';
import { AuxPanelsConfig, PANELS_CONFIG } from '../config';
import { Report } from '../errors';
import { Manifest } from '../manifest/manifest';
import { ArtifactFiles, filesOf } from './artifact-files';
import { ArtifactNode, FullReference, keyOf, nameOf } from './artifact-node';
import { crcInit } from './crc-init';
import { PageResources } from './page-resources';
import { Root, resolveDependencies } from './resolve-dependencies';
import { Store } from './store';

export type LoadedArtifact = Omit<ArtifactNode, 'resources'> & ArtifactFiles;

export interface LoadRequest {
  /** Roots that come before the application's own. */
  readonly added?: readonly FullReference[];
  readonly component?: Root;
  /** Stands in for the store's manifest of the same id. */
  readonly manifest?: Manifest;
}

/** Resolves a component's dependencies, and brings their resources into the page. */
@Injectable({ providedIn: 'root' })
export class Loader {
  private readonly config = inject(PANELS_CONFIG);
  private readonly document = inject(DOCUMENT);
  private readonly store = inject(Store);
  private readonly page = inject(PageResources);
  private readonly reported = new Set<string>();

  /** What the provider and the page ask to be loaded before any panel. */
  get rootDependencies(): FullReference[] {
    return this.settings.flatMap((it) => it.rootDependencies ?? []);
  }

  /** @param report Hears of each version conflict, once. */
  async load(request: LoadRequest, report: Report): Promise<LoadedArtifact[]> {
    const warn = (message: string): void => {
      if (!this.reported.has(message)) report(new Error(message));
      this.reported.add(message);
    };
    const nodes = await this.resolve(request, warn);
    const artifacts = await Promise.all(nodes.map((node) => this.fetch(node, warn)));
    for (const { reference, resources } of artifacts) {
      for (const resource of resources) {
        await this.page.use(resource, this.store.timeout).catch(failIn(reference));
      }
    }
    return artifacts;
  }

  private async resolve(
    { added = [], component, manifest }: LoadRequest,
    warn: (message: string) => void,
  ): Promise<readonly ArtifactNode[]> {
    const { artifacts, conflicts } = await resolveDependencies(
      [...added, ...this.rootDependencies, ...(component ? [component] : [])],
      this.settings.flatMap((it) => it.rootDependencyExcludes ?? []),
      (id) => (id === manifest?.webpackageId ? manifest : this.store.manifest(id)),
    );
    conflicts.forEach(warn);
    return artifacts;
  }

  private async fetch(node: ArtifactNode, warn: (text: string) => void): Promise<LoadedArtifact> {
    const { reference } = node;
    const files = await filesOf(node, this.mode, this.store).catch(failIn(reference));
    let { resources } = files;
    const hasScripts = resources.some(({ kind }) => kind !== 'style');
    const first = hasScripts ? this.page.claim(reference) : reference;
    if (first.webpackageId !== reference.webpackageId) {
      // Two versions would fight over the same globals and tags.
      resources = resources.filter(({ kind }) => kind === 'style');
      warn(
        `Version conflict: the page already has ${nameOf(first)}, so no script of ${nameOf(reference)} is run. Exclude one of them to choose.`,
      );
    }
    for (const resource of resources) this.page.preload(resource);
    return { ...node, ...files, resources };
  }

  private get settings(): AuxPanelsConfig[] {
    return [this.config, crcInit(this.document)];
  }

  private get mode(): 'prod' | 'dev' {
    const asked = new URL(this.document.URL).searchParams.get('runtimeMode');
    return this.config.runtimeMode ?? (asked === 'dev' ? 'dev' : 'prod');
  }
}

function failIn(reference: FullReference): (cause: unknown) => never {
  return (cause) => {
    throw errorAt(keyOf(reference), cause);
  };
}
