import { ɵerrorAt as errorAt } from 'ngx-aux';
import { NEEDS_POLYMER } from '../errors';
import { Manifest } from '../manifest/manifest';
import {
  ArtifactNode,
  Catalogue,
  FullReference,
  catalogueOf,
  familyOf,
  isElementary,
  isRuntime,
  keyOf,
  nodeIn,
  within,
} from './artifact-node';
import { Excluded, Exclusions } from './exclusions';
import { needsFirst } from './needs-first';

export const MAX_ARTIFACTS = 10_000;

/** An artifact to load, and what to leave out of the tree beneath it. */
export type Root = FullReference & { readonly excludes?: readonly FullReference[] };

export interface Resolution {
  /** Each after what it needs. */
  readonly artifacts: readonly ArtifactNode[];
  /** A message for each version that gave way to another. */
  readonly conflicts: readonly string[];
}

/**
 * Finds the artifacts that `roots` need. It asks once for each manifest, for those of one level
 * together, and never for one that only an excluded artifact or a losing version is in.
 * @param excludes Left out everywhere.
 */
export async function resolveDependencies(
  roots: readonly Root[],
  excludes: readonly FullReference[],
  manifestOf: (webpackageId: string) => Manifest | Promise<Manifest>,
): Promise<Resolution> {
  const tree = new Tree(manifestOf);
  await tree.grow(roots, excludes);
  return { artifacts: tree.inOrder(), conflicts: [...tree.conflicts.values()] };
}

interface Branch {
  readonly reference: FullReference;
  /** What first asked for it. */
  readonly parent?: Branch;
  /** What every way to it excludes. A way found later can only make this less. */
  inherited: Excluded;
  node?: ArtifactNode;
  /** The dependencies that are loaded just as it names them. */
  readonly needs: Set<Branch>;
}

class Tree {
  readonly conflicts = new Map<string, string>();

  private readonly roots = new Set<Branch>();
  private readonly branches = new Map<string, Branch>();
  private readonly winners = new Map<string, Branch>();
  private readonly catalogues = new Map<string, Promise<Catalogue>>();
  private readonly exclusions = new Exclusions();
  private nextLevel = new Set<Branch>();

  constructor(private readonly manifestOf: (id: string) => Manifest | Promise<Manifest>) {}

  /** Breadth first, so that of two versions the one nearer to a root wins. */
  async grow(roots: readonly Root[], excludes: readonly FullReference[]): Promise<void> {
    const everywhere = this.exclusions.of(excludes);
    for (const { excludes = [], ...root } of roots) {
      if (this.exclusions.covers(everywhere, root)) continue;
      this.reach(root, everywhere | this.exclusions.of(excludes));
    }
    while (this.nextLevel.size > 0) {
      const level = [...this.nextLevel];
      this.nextLevel = new Set();
      await Promise.all(level.map((branch) => this.read(branch)));
      for (const branch of level) this.expand(branch);
    }
  }

  inOrder(): ArtifactNode[] {
    // A replacement goes before what needed the replaced, unless it needs that itself.
    let result = needsFirst(this.roots, (branch) => this.needsWithReplacements(branch));
    if ('cycle' in result) result = needsFirst(this.roots, (branch) => branch.needs);
    if ('order' in result) return result.order.map((branch) => branch.node as ArtifactNode);
    const chain = result.cycle.map((branch) => keyOf(branch.reference)).join(' → ');
    throw new Error(`The dependencies form a cycle: ${chain}. Remove or exclude one of them.`);
  }

  private async read(branch: Branch): Promise<void> {
    const { webpackageId } = branch.reference;
    try {
      const catalogue =
        this.catalogues.get(webpackageId) ??
        Promise.resolve(this.manifestOf(webpackageId)).then(catalogueOf);
      this.catalogues.set(webpackageId, catalogue);
      branch.node ??= nodeIn(await catalogue, branch.reference);
    } catch (cause) {
      throw errorAt(chainTo(branch.reference, branch.parent), cause);
    }
  }

  private expand(branch: Branch): void {
    const { artifact, dependencies, reference } = branch.node as ArtifactNode;
    const own = artifact.dependencyExcludes.map((it) => within(reference.webpackageId, it));
    const excluded = branch.inherited | this.exclusions.of(own);
    for (const dependency of dependencies) {
      if (!this.exclusions.covers(excluded, dependency)) this.reach(dependency, excluded, branch);
    }
  }

  private reach(asked: FullReference, excluded: Excluded, parent?: Branch): void {
    if (isRuntime(asked)) return refusePolymer(asked, parent);
    const winner = this.winners.get(familyOf(asked));
    const { webpackageId } = winner?.reference ?? asked;
    const branch = this.branchFor({ ...asked, webpackageId }, excluded, parent);
    if (!winner) this.winners.set(familyOf(asked), branch);

    if (!winner || webpackageId === asked.webpackageId) {
      (parent?.needs ?? this.roots).add(branch);
    } else if (!this.conflicts.has(keyOf(asked))) {
      const [used, unused] = [chainTo(winner.reference, winner.parent), chainTo(asked, parent)];
      this.conflicts.set(
        keyOf(asked),
        `Version conflict: ${used} is used in place of ${unused}. Exclude one of them to choose.`,
      );
    }
  }

  private branchFor(reference: FullReference, excluded: Excluded, parent?: Branch): Branch {
    let branch = this.branches.get(keyOf(reference));
    if (!branch) {
      if (this.branches.size >= MAX_ARTIFACTS) {
        throw new RangeError(`It needs more than the limit of ${MAX_ARTIFACTS} artifacts.`);
      }
      branch = { reference, parent, inherited: excluded, needs: new Set() };
      this.branches.set(keyOf(reference), branch);
      this.nextLevel.add(branch);
    } else if ((branch.inherited & excluded) !== branch.inherited) {
      branch.inherited &= excluded;
      this.nextLevel.add(branch);
    }
    return branch;
  }

  private *needsWithReplacements(branch: Branch): Iterable<Branch> {
    for (const dependency of (branch.node as ArtifactNode).dependencies) {
      const { webpackageId = '' } = this.winners.get(familyOf(dependency))?.reference ?? {};
      const need = this.branches.get(keyOf({ ...dependency, webpackageId }));
      if (need) yield need;
    }
  }
}

/** This library does all of the runtime's work, but for Polymer's elementaries. */
function refusePolymer({ artifactId }: FullReference, branch?: Branch): void {
  if (artifactId !== 'cubxpolymer' || !branch?.node || !isElementary(branch.node.artifact)) return;
  throw errorAt(chainTo(branch.reference, branch.parent), NEEDS_POLYMER);
}

function chainTo(reference: FullReference, parent?: Branch): string {
  const chain = [keyOf(reference)];
  for (let branch = parent; branch; branch = branch.parent) chain.push(keyOf(branch.reference));
  return chain.reverse().join(' → ');
}
