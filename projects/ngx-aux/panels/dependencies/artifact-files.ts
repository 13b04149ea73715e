import { Report, reportAt } from '../errors';
import { HtmlFile, readHtml } from '../html/read-html';
import { resolveReferences } from '../html/references';
import { reportMisspeltId } from '../html/template-mistakes';
import { ArtifactNode, isComponent } from './artifact-node';
import { Once } from './once';
import { Resource, kindOf, withoutFragment } from './resource';
import { Store } from './store';

declare const ngDevMode: unknown;

/** What an artifact's resources come to, once its HTML files have been read. */
export interface ArtifactFiles {
  readonly resources: readonly Resource[];
  readonly templates: readonly HTMLTemplateElement[];
}

/** How deep HTML files may import each other. */
const MAX_IMPORT_DEPTH = 8;

export async function filesOf(
  { artifact, reference, resources }: ArtifactNode,
  mode: 'prod' | 'dev',
  store: Store,
  report: Report,
): Promise<ArtifactFiles> {
  const listed = resources.flatMap((it) => {
    const url = store.locate(it[mode], store.folderOf(reference));
    const kind = kindOf(url);
    return kind ? [{ kind, url: withoutFragment(url) }] : [];
  });
  const imports = new HtmlImports(store, report);
  await imports.add(listed, 0);
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (isComponent(artifact)) reportMisspeltId(reference.artifactId, imports.templates, report);
  }
  // The store has sent its manifest with CORS, but other servers may not know it.
  const found = imports.resources.map((it) => ({ ...it, usesCors: store.has(it.url) }));
  return { resources: found, templates: imports.templates };
}

/** The template for a tag: its own artifact's, or else the last that any other has. */
export function templateOf(
  tag: string,
  own: ArtifactFiles,
  all: readonly ArtifactFiles[],
): HTMLTemplateElement | undefined {
  const inFiles = ({ templates }: ArtifactFiles): HTMLTemplateElement | undefined =>
    templates.find(({ id }) => id === tag);
  return inFiles(own) ?? inFiles(all.findLast(inFiles) ?? own);
}

/** A template that a script gives as text. Its own scripts never run. */
export function templateFrom(
  html: string,
  base: string,
  store: Store,
  report: Report,
): HTMLTemplateElement {
  const template = new DOMParser().parseFromString('', 'text/html').createElement('template');
  template.innerHTML = html;
  resolveReferences(template.content, { base, store, report });
  return template;
}

/** Does what browsers did for HTML imports, except that it only lists what there is to run. */
class HtmlImports {
  readonly resources: Resource[] = [];
  readonly templates: HTMLTemplateElement[] = [];

  private readonly files = new Once<HtmlFile>();
  private readonly seen = new Set<string>();

  constructor(
    private readonly store: Store,
    private readonly report: Report,
  ) {}

  /** Files are fetched together, but taken in turn, so that their speed decides nothing. */
  async add(listed: HtmlFile['listed'], depth: number): Promise<void> {
    const imports = listed.filter(({ kind }) => kind === 'html');
    const files = new Map(imports.map(({ url }) => [url, this.read(url)]));
    for (const { kind, url, ...rest } of listed) {
      if (kind !== 'html') this.resources.push({ kind, url, ...rest });
      if (kind !== 'html' || this.seen.has(url)) continue;
      this.seen.add(url);
      if (depth > MAX_IMPORT_DEPTH) {
        throw new RangeError(`${url} is more than ${MAX_IMPORT_DEPTH} HTML imports deep.`);
      }
      const file = (await files.get(url)) as HtmlFile;
      this.templates.push(...file.templates);
      await this.add(file.listed, depth + 1);
    }
  }

  private read(base: string): Promise<HtmlFile> {
    const { store } = this;
    const report = reportAt(base, this.report);
    return this.files.get(base, async () =>
      readHtml(await store.text(base), { base, store, report }),
    );
  }
}
