import * as v from 'valibot';
import { FullReference, within } from '../dependencies/artifact-node';
import { LoadRequest } from '../dependencies/loader';
import { Root } from '../dependencies/resolve-dependencies';
import { Store } from '../dependencies/store';
import { Report } from '../errors';
import { check, id, record, webpackageId } from '../manifest/fields';
import { ArtifactReference, Manifest } from '../manifest/manifest';
import { readManifest } from '../manifest/parse-manifest';

/** The component that an element is to show, as its inputs name it. */
export interface PanelChoice {
  readonly webpackageId?: string | null;
  readonly artifactId?: string | null;
  readonly manifest?: string | object | null;
}

/** A choice, with what the tags inside the element add and exclude. */
export interface PanelRequest extends PanelChoice {
  readonly added: readonly ArtifactReference[];
  readonly excluded: readonly ArtifactReference[];
}

const reference = record({
  webpackageId,
  artifactId: id('channel-strip'),
  endpointId: v.optional(id('main')),
});

/** Checks a request, and fills in the ids that it leaves out. */
export async function loadRequestOf(
  request: PanelRequest,
  store: Store,
  report: Report,
): Promise<LoadRequest & { component: Root }> {
  const complete = (it: FullReference): FullReference =>
    check(
      reference,
      it.webpackageId === 'this' ? { ...it, webpackageId: store.webpackageOfPage() } : it,
    );
  const given = request.manifest ?? undefined;
  const manifest = given === undefined ? undefined : readManifest(given, report);
  const named = manifest?.webpackageId ?? (request.webpackageId as string);
  const { webpackageId } = complete({ webpackageId: named, artifactId: 'any' });
  const artifactId =
    request.artifactId ?? outermostCompound(manifest ?? (await store.manifest(webpackageId)));
  const inHost = (it: ArtifactReference): FullReference => complete(within(webpackageId, it));
  return {
    manifest,
    added: request.added.map(inHost),
    component: { ...inHost({ artifactId }), excludes: request.excluded.map(inHost) },
  };
}

function outermostCompound({ webpackageId, artifacts }: Manifest): string {
  const compounds = artifacts.compoundComponents;
  const members = new Set(compounds.flatMap((it) => it.members).map((it) => it.artifactId));
  const outermost = compounds.find(({ artifactId }) => !members.has(artifactId)) ?? compounds[0];
  if (outermost) return outermost.artifactId;
  throw new Error(`${webpackageId} has no compound. Add one to "compoundComponents".`);
}
