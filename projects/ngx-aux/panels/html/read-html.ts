import { Resource, withoutFragment } from '../dependencies/resource';
import { NEEDS_POLYMER } from '../errors';
import { Origin, resolveImports, resolveReferences, resolveStyles } from './references';
import { reportAngularSyntax } from './template-mistakes';

declare const ngDevMode: unknown;

/** A resource, or an HTML file that lists more. */
type Listed = Omit<Resource, 'kind'> & { readonly kind: Resource['kind'] | 'html' };

export interface HtmlFile {
  /** What it runs, applies and imports, in its order. */
  readonly listed: readonly Listed[];
  /** With their references resolved, and without their scripts. */
  readonly templates: readonly HTMLTemplateElement[];
}

const CLASSIC_SCRIPT = /^((text|application)\/(x-)?(java|ecma|j|live)script[\d.]*)?$/;

export function readHtml(text: string, origin: Origin): HtmlFile {
  const html = new DOMParser().parseFromString(text, 'text/html');
  if (html.querySelector('dom-module')) throw new Error(NEEDS_POLYMER);
  const active = [...html.querySelectorAll('script, style, link, template')].flatMap((element) =>
    element instanceof HTMLTemplateElement ? takeScripts(element) : [element],
  );
  const listed = active.flatMap((element, index) => listingOf(element, index, text, origin));
  const templates = [...html.querySelectorAll('template')];
  for (const template of templates) {
    resolveReferences(template.content, origin);
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      reportAngularSyntax(template, text, origin.report);
    }
  }
  return { listed, templates };
}

/** Left in a template, they would run for each copy. Its styles come and go with the copies. */
function takeScripts({ content }: HTMLTemplateElement): Element[] {
  const scripts = [...content.querySelectorAll('script, link[rel~="import" i]')].filter(kindOf);
  for (const script of scripts) script.remove();
  return scripts;
}

function listingOf(element: Element, index: number, file: string, origin: Origin): Listed[] {
  const { base, store } = origin;
  const kind = kindOf(element);
  const path =
    element.getAttribute('src') ??
    element.getAttribute('href') ??
    element.getAttribute('xlink:href');
  if (!kind) return [];
  const media = element.getAttribute('media') ?? undefined;
  if (path !== null || kind === 'html')
    return [{ kind, media, url: withoutFragment(store.locate(path ?? '', base)) }];
  const source = element.textContent ?? '';
  const text = kind === 'style' ? resolveStyles(source, origin) : resolveImports(source, origin);
  // The parser has made all line ends alike.
  const [before] = file.replace(/\r\n?/g, '\n').split(`>${source}<`, 1);
  return [{ kind, media, url: `${base}#${index}`, text, line: before.split('\n').length }];
}

function kindOf(element: Element): Listed['kind'] | undefined {
  if (element.matches('link[rel~="alternate" i], script[nomodule]')) return undefined;
  if (element.matches('style, link[rel~="stylesheet" i]')) return 'style';
  if (element.matches('link[rel~="import" i]')) return 'html';
  if (element.localName !== 'script') return undefined;
  const type = element.getAttribute('type')?.trim().toLowerCase() ?? '';
  if (type === 'module') return 'module';
  return CLASSIC_SCRIPT.test(type) ? 'script' : undefined;
}
