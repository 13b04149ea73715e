import { DOCUMENT, Injectable, inject } from '@angular/core';
import { ɵerrorAt as errorAt, ɵmessageOf as messageOf } from 'ngx-aux';
import { AuxPanelsConfig, PANELS_CONFIG } from '../config';
import { Elementaries } from '../elementaries/elementaries';
import { Report } from '../errors';
import { Manifest } from '../manifest/manifest';
import { ArtifactFiles, filesOf, templateFrom, templateOf } from './artifact-files';
import {
  ArtifactNode,
  FullReference,
  isCompound,
  isElementary,
  keyOf,
  nameOf,
  needsCubxComponent,
} from './artifact-node';
import { crcInit } from './crc-init';
import { PageResources } from './page-resources';
import { Root, resolveDependencies } from './resolve-dependencies';
import { Store } from './store';
import { Turn } from './turns';
import { Versions } from './versions';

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
  private readonly elementaries = inject(Elementaries);
  private readonly versions = inject(Versions);
  private readonly reported = new Set<string>();

  /** What the provider and the page ask to be loaded before any panel. */
  get rootDependencies(): FullReference[] {
    return this.settings.flatMap((it) => it.rootDependencies ?? []);
  }

  /** Take it as soon as a panel is chosen, and pass it if the panel is given up. */
  takeTurn(element?: Element): Turn {
    return this.versions.turns.take(element);
  }

  /** @param report Hears once of each version conflict, and of each mistake that stops nothing. */
  async load(request: LoadRequest, turn: Turn, report: Report): Promise<LoadedArtifact[]> {
    const warn: Report = (error) => {
      if (!this.reported.has(messageOf(error))) report(error);
      this.reported.add(messageOf(error));
    };
    try {
      const nodes = await this.resolve(request, (message) => warn(new Error(message)));
      const artifacts = await Promise.all(nodes.map((node) => this.read(node, warn)));
      // A load before this one may need another version, however slow its files are.
      const isOpen = (it: LoadedArtifact): boolean => !this.versions.isClaimed(it.reference);
      if (artifacts.filter(hasScripts).some(isOpen)) await turn.come();
      if (turn.isOver) throw new Error('It is no longer needed.');
      return this.claimAndRun(artifacts, turn, warn).then(() => artifacts);
    } finally {
      turn.pass();
    }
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

  private async read(node: ArtifactNode, warn: Report): Promise<LoadedArtifact> {
    const files = filesOf(node, this.mode, this.store, warn);
    return { ...node, ...(await files.catch(failIn(node.reference))) };
  }

  private claimAndRun(all: readonly LoadedArtifact[], turn: Turn, warn: Report): Promise<void> {
    const rivals: Promise<unknown>[] = [];
    // It begins once the claims, which refer to it, have been made.
    const loaded: Promise<void> = Promise.resolve().then(() => this.run(used, rivals, turn));
    const used = all.map((artifact) => {
      const { reference, resources } = artifact;
      const first = hasScripts(artifact) && this.versions.claim({ reference, loaded });
      if (!first || first.reference.webpackageId === reference.webpackageId) {
        this.addComponent(artifact, all);
        return artifact;
      }
      // Two versions would fight over the same globals and tags.
      rivals.push(first.loaded);
      warn(
        new Error(
          `Version conflict: the page already has ${nameOf(first.reference)}, so no script of ${nameOf(reference)} is run. Exclude one of them to choose.`,
        ),
      );
      return { ...artifact, resources: resources.filter(({ kind }) => kind === 'style') };
    });
    return loaded;
  }

  /** @param rivals The loads that bring the scripts which these artifacts get in place of their own. */
  private async run(
    artifacts: readonly LoadedArtifact[],
    rivals: readonly Promise<unknown>[],
    { rank }: Turn,
  ): Promise<void> {
    for (const resource of artifacts.flatMap((it) => it.resources)) this.page.preload(resource);
    if (artifacts.some(needsCubxComponent)) await this.elementaries.loadRuntime();
    await Promise.allSettled(rivals);
    for (const { reference, resources } of artifacts) {
      const sheets: Element[] = [];
      for (const resource of resources) {
        const element = await this.page.use(resource, this.store.timeout).catch(failIn(reference));
        if (resource.kind === 'style') sheets.push(element);
      }
      if (sheets.length > 0) this.versions.rankStyles(reference, sheets, rank);
    }
  }

  private addComponent(own: LoadedArtifact, all: readonly LoadedArtifact[]): void {
    const { artifact, reference } = own;
    if (isCompound(artifact)) this.elementaries.unbuilt.addCompound(artifact.artifactId);
    if (!isElementary(artifact)) return;
    const folder = this.store.folderOf(reference);
    this.elementaries.add(artifact.artifactId, {
      componentId: nameOf(reference),
      slots: artifact.slots,
      folder,
      template: templateOf(artifact.artifactId, own, all),
      templateFrom: (html, report) => templateFrom(html, folder, this.store, report),
    });
  }

  private get settings(): AuxPanelsConfig[] {
    return [this.config, crcInit(this.document)];
  }

  private get mode(): 'prod' | 'dev' {
    const asked = new URL(this.document.URL).searchParams.get('runtimeMode');
    return this.config.runtimeMode ?? (asked === 'dev' ? 'dev' : 'prod');
  }
}

function hasScripts({ resources }: LoadedArtifact): boolean {
  return resources.some(({ kind }) => kind !== 'style');
}

function failIn(reference: FullReference): (cause: unknown) => never {
  return (cause) => {
    throw errorAt(keyOf(reference), cause);
  };
}
