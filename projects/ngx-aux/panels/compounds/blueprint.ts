import { templateOf } from '../dependencies/artifact-files';
import {
  FullReference,
  familyOf,
  isComponent,
  isCompound,
  nameOf,
} from '../dependencies/artifact-node';
import { LoadedArtifact } from '../dependencies/loader';
import { CompoundArtifact, SlotDefinition } from '../manifest/manifest';

export const MAX_NESTING = 32;
export const MAX_MEMBERS = 10_000;

/** All that it takes to build a component, with each member looked up. */
export interface Blueprint {
  readonly tag: string;
  /** `webpackage/artifact`, or the tag of an element that no manifest describes. */
  readonly componentId: string;
  readonly slots: readonly SlotDefinition[];
  /** Absent for an element that does its own work. */
  readonly compound?: {
    readonly artifact: CompoundArtifact;
    readonly template?: HTMLTemplateElement;
    readonly members: ReadonlyMap<string, Blueprint>;
  };
}

/** @param loaded The component and everything that it needs. */
export function blueprintOf(root: FullReference, loaded: readonly LoadedArtifact[]): Blueprint {
  const components = loaded.filter(({ artifact }) => isComponent(artifact));
  const byTag = new Map(components.map((it) => [it.artifact.artifactId, it]));
  const byFamily = new Map(components.map((it) => [familyOf(it.reference), it]));
  let count = 0;

  const draw = (tag: string, found: LoadedArtifact | undefined, around: string[]): Blueprint => {
    const chain = [...around, tag];
    checkExtent(chain, count++);
    if (!found || !isComponent(found.artifact)) return { tag, componentId: tag, slots: [] };
    const { artifact, dependencies, reference } = found;
    const own = { tag, componentId: nameOf(reference), slots: artifact.slots };
    if (!isCompound(artifact)) return own;

    const members = new Map<string, Blueprint>();
    for (const { memberId, artifactId } of artifact.members) {
      // By its tag alone, a member also finds what has replaced it.
      const named = dependencies.find((it) => it.artifactId === artifactId);
      const member = (named && byFamily.get(familyOf(named))) ?? byTag.get(artifactId);
      members.set(memberId, draw(artifactId, member, chain));
    }
    const template = templateOf(tag, found, loaded);
    return { ...own, compound: { artifact, template, members } };
  };

  const component = byFamily.get(familyOf(root));
  if (component) return draw(root.artifactId, component, []);
  throw new Error(
    loaded.some(({ reference }) => familyOf(reference) === familyOf(root))
      ? `"${root.artifactId}" is no component. Name a compound or an elementary.`
      : `"${root.artifactId}" is among the rootDependencyExcludes. Take it out there to show it.`,
  );
}

/** The tags that must be defined as custom elements before it can be built. */
export function elementTagsOf({ tag, compound }: Blueprint): string[] {
  return compound ? [...new Set([...compound.members.values()].flatMap(elementTagsOf))] : [tag];
}

function checkExtent(chain: readonly string[], count: number): void {
  if (count > MAX_MEMBERS) {
    throw new RangeError(`It has more than the limit of ${MAX_MEMBERS} members in all.`);
  }
  if (chain.length <= MAX_NESTING) return;
  throw new RangeError(
    `It is nested deeper than the limit of ${MAX_NESTING}: ${chain.slice(0, 6).join(' → ')} → …`,
  );
}
