import { OLD_RUNTIME } from '../errors';
import { ArtifactNode } from './artifact-node';
import { Resource, kindOf } from './resource';
import { Store } from './store';

/** What an artifact's resources come to, once its HTML files have been read. */
export interface ArtifactFiles {
  readonly resources: readonly Resource[];
  readonly templates: readonly HTMLTemplateElement[];
}

/** How deep HTML files may import each other. */
const MAX_IMPORT_DEPTH = 8;

const CLASSIC_SCRIPT = /^((text|application)\/javascript)?$/;

export async function filesOf(
  { reference, resources }: ArtifactNode,
  mode: 'prod' | 'dev',
  store: Store,
): Promise<ArtifactFiles> {
  const reader = new HtmlReader(store);
  const urls = resources.map((it) => store.locate(it[mode], store.folderOf(reference)));
  const found = await Promise.all(
    urls.map((url) => {
      const kind = kindOf(url);
      if (kind === 'html') return reader.read(url.href);
      return kind ? [{ kind, url: url.href }] : [];
    }),
  );
  // The store has sent its manifest with CORS, but other servers may not know it.
  const listed = found.flat().map((it) => ({ ...it, usesCors: store.has(it.url) }));
  return { resources: listed, templates: reader.templates };
}

/** Does what browsers did for an HTML import, except that it only lists what there is to run. */
class HtmlReader {
  readonly templates: HTMLTemplateElement[] = [];
  private readonly seen = new Set<string>();

  constructor(private readonly store: Store) {}

  async read(url: string, depth = 0): Promise<Resource[]> {
    if (this.seen.has(url)) return [];
    this.seen.add(url);
    if (depth > MAX_IMPORT_DEPTH) {
      throw new RangeError(`${url} is more than ${MAX_IMPORT_DEPTH} HTML imports deep.`);
    }
    const html = new DOMParser().parseFromString(await this.store.text(url), 'text/html');
    if (html.querySelector('dom-module')) throw new Error(OLD_RUNTIME);
    this.templates.push(...html.querySelectorAll('template'));
    const found = [...html.querySelectorAll('script, style, link')].map(async (element, index) =>
      this.resourcesOf(element, url, index, depth),
    );
    return (await Promise.all(found)).flat();
  }

  private resourcesOf(
    element: Element,
    base: string,
    index: number,
    depth: number,
  ): Resource[] | Promise<Resource[]> {
    const path = element.getAttribute('src') ?? element.getAttribute('href');
    const kind = kindOfElement(element);
    if (!kind) return [];
    if (kind === 'html') return this.read(this.store.locate(path ?? '', base).href, depth + 1);
    if (path === null) return [{ kind, url: `${base}#${index}`, text: element.textContent ?? '' }];
    return [{ kind, url: this.store.locate(path, base).href }];
  }
}

function kindOfElement(element: Element): ReturnType<typeof kindOf> {
  if (element.matches('style, link[rel~="stylesheet"]')) return 'style';
  if (element.matches('link[rel~="import"]')) return 'html';
  if (element.matches('script[type="module"]')) return 'module';
  const type = element.getAttribute('type') ?? '';
  return element.localName === 'script' && CLASSIC_SCRIPT.test(type) ? 'script' : undefined;
}
