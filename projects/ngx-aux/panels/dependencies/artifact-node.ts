import { ɵsuggest as suggest } from 'ngx-aux';
import {
  Artifact,
  ArtifactContents,
  ArtifactReference,
  ComponentArtifact,
  CompoundArtifact,
  Manifest,
} from '../manifest/manifest';

/** A reference that names its webpackage. */
export type FullReference = ArtifactReference & { readonly webpackageId: string };

/** An artifact of a resolved tree, with the contents of the endpoint that was asked for. */
export interface ArtifactNode {
  readonly reference: FullReference;
  readonly artifact: Artifact;
  readonly resources: ArtifactContents['resources'];
  readonly dependencies: readonly FullReference[];
}

export function nameOf({ webpackageId, artifactId }: FullReference): string {
  return `${webpackageId}/${artifactId}`;
}

/** Tells the endpoints of one artifact apart. */
export function keyOf(reference: FullReference): string {
  const { endpointId = 'main' } = reference;
  return nameOf(reference) + (endpointId === 'main' ? '' : `#${endpointId}`);
}

/** What the versions of one artifact have in common. */
export function familyOf({ webpackageId, artifactId }: FullReference): string {
  return `${webpackageId.split('@')[0]}/${artifactId}`;
}

export function within(webpackageId: string, reference: ArtifactReference): FullReference {
  return { ...reference, webpackageId: reference.webpackageId ?? webpackageId };
}

export function isComponent(artifact: Artifact): artifact is ComponentArtifact {
  return 'slots' in artifact;
}

export function isCompound(artifact: Artifact): artifact is CompoundArtifact {
  return 'members' in artifact;
}

export function isElementary(artifact: Artifact): artifact is ComponentArtifact {
  return isComponent(artifact) && !isCompound(artifact);
}

/** Whether it names a part of Cubbles' own runtime, which is never loaded. */
export function isRuntime({ webpackageId }: FullReference): boolean {
  return webpackageId.startsWith('cubx.core.rte@');
}

export function needsCubxComponent({
  artifact,
  dependencies,
}: Omit<ArtifactNode, 'resources'>): boolean {
  const isListed = dependencies.some((it) => isRuntime(it) && it.artifactId === 'cubxcomponent');
  return isListed && !isCompound(artifact);
}

/** A manifest's artifacts of all kinds, by id. */
export type Catalogue = ReadonlyMap<string, Artifact>;

export function catalogueOf({ artifacts }: Manifest): Catalogue {
  const all = Object.values<readonly Artifact[]>(artifacts).flat();
  return new Map(all.map((artifact) => [artifact.artifactId, artifact]));
}

export function nodeIn(catalogue: Catalogue, reference: FullReference): ArtifactNode {
  const { webpackageId, artifactId, endpointId } = reference;
  const artifact = catalogue.get(artifactId);
  if (!artifact) {
    const hint = suggest(artifactId, () => catalogue.keys());
    throw new Error(`${webpackageId} has no artifact "${artifactId}".${hint}`);
  }
  const contents =
    endpointId && artifact.endpoints.length > 0
      ? artifact.endpoints.find((it) => it.endpointId === endpointId)
      : artifact;
  if (!contents) throw new Error(`${nameOf(reference)} has no endpoint "${endpointId}".`);

  const dependencies = [
    ...contents.dependencies,
    ...unlistedMembers(artifact, contents, catalogue),
  ];
  return {
    reference,
    artifact,
    resources: contents.resources,
    dependencies: dependencies.map((it) => within(webpackageId, it)),
  };
}

/** A member whose webpackage is clear need not be listed again as a dependency. */
function unlistedMembers(
  artifact: Artifact,
  { dependencies }: ArtifactContents,
  catalogue: Catalogue,
): ArtifactReference[] {
  if (!isCompound(artifact)) return [];
  const listed = new Set(dependencies.map((it) => it.artifactId));
  return artifact.members
    .filter((it) => !listed.has(it.artifactId) && (it.webpackageId || catalogue.has(it.artifactId)))
    .map(({ webpackageId, artifactId }) => ({ webpackageId, artifactId }));
}
