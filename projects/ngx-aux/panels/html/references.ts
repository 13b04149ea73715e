import { ɵdescribeElement as describeElement } from 'ngx-aux';
import { Store } from '../dependencies/store';
import { Report, attempt } from '../errors';

/** Where a piece of HTML comes from. */
export interface Origin {
  /** The URL that its references resolve against. */
  readonly base: string;
  readonly store: Pick<Store, 'locate'>;
  /** Hears of each picture, font or frame that is left out. */
  readonly report: Report;
}

/** Takes the place of a refused URL. It is no picture, and asks no server. */
const NOTHING = 'data:,';

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
/** Comments, strings and namespaces are matched in order to be passed over. */
const IN_STYLES = new RegExp(
  String.raw`/\*[^]*?(?:\*/|$)|@namespace[^;]*|type\([^)]*\)|(@import\s*)?(?:url\(\s*(${STRING}|[^\s)]*)\s*\)|(${STRING}))|image-set\(|[;}]`,
  'gi',
);
const IN_SCRIPTS =
  /(\bimport\s*\(\s*|(?:^|[;}])\s*(?:import\s*|(?:import|export)\b[^;'"`()]*?\bfrom\s*))(['"])((?:\.{0,2}\/|https?:)[^'"\n]*)\2(?!\s*\+)/gm;

/**
 * Makes the URLs in a template absolute, since its copies stand in a page with another address.
 * Throws for a script or a style sheet outside the store, and leaves out anything else from there.
 */
export function resolveReferences(content: ParentNode, origin: Origin): void {
  for (const element of content.querySelectorAll('*')) {
    if (element.matches('base, meta[http-equiv]')) {
      origin.report(`${describeElement(element)} would change the whole page. Remove it.`);
      element.remove();
    }
    if (element instanceof HTMLTemplateElement) resolveReferences(element.content, origin);
    if (element.localName === 'style') {
      element.textContent = resolveStyles(element.textContent ?? '', origin);
    }
    for (const attribute of element.attributes) {
      attribute.value = resolveAttribute(element, attribute, origin);
    }
  }
}

export function resolveStyles(css: string, origin: Origin): string {
  let isImageSet = false;
  return css.replace(IN_STYLES, (found, rule?: string, inUrl?: string, bare?: string) => {
    if (/^(image-set\(|[;}])$/i.test(found)) isImageSet = found.length > 1;
    const written = inUrl ?? (rule || isImageSet ? bare : undefined);
    if (written === undefined) return found;
    const path = written.replace(/^(["'])([^]*)\1$/, '$2').replace(/\\([^\da-f])/gi, '$1');
    const url = rule ? needed(path, origin) : shown(path, origin);
    return url === path ? found : `${rule ?? ''}url(${JSON.stringify(url)})`;
  });
}

/** An inline script would look for its imports beside the page. */
export function resolveImports(source: string, origin: Origin): string {
  return source.replace(
    IN_SCRIPTS,
    (_, lead: string, _quote, path: string) => lead + JSON.stringify(needed(path, origin)),
  );
}

function resolveAttribute(element: Element, { name, value }: Attr, origin: Origin): string {
  const isSvg = element.namespaceURI === 'http://www.w3.org/2000/svg';
  const isHref = name === 'href' || name === 'xlink:href';
  if (name === 'style' || (isSvg && !isHref && value.includes('url('))) {
    return resolveStyles(value, origin);
  }
  if (/^(image)?srcset$/.test(name)) {
    // A candidate is a URL, which may hold commas, and then its size up to the next comma.
    return value.replace(
      /([^\s,](?:\S*[^\s,])?)([^,]*)/g,
      (_, path: string, size: string) => shown(path, origin) + size,
    );
  }
  if (name === 'srcdoc') return resolveDocument(value, origin);
  if (isHref || name === 'src') {
    if (element.matches('script, link[rel~="stylesheet" i]')) return needed(value, origin);
    const isLoaded = name === 'src' || element.matches(isSvg ? ':not(a)' : 'link');
    return isLoaded ? shown(value, origin) : followed(value, origin);
  }
  if (/^(form)?action$/.test(name) && element.matches('form, button, input')) {
    return followed(value, origin);
  }
  return isShown(element, name, value) ? shown(value, origin) : value;
}

function isShown(element: Element, name: string, value: string): boolean {
  if (name === 'data') return element.localName === 'object';
  if (name === 'background') return element.matches('table, tr, td, th');
  // AUX takes the name of a class for an icon too.
  if (/^icon(_active)?$/.test(name))
    return element.localName.startsWith('aux-') && /[./]/.test(value) && !/^\w+:(?!\/)/.test(value);
  return name === 'poster';
}

function resolveDocument(html: string, origin: Origin): string {
  const document = new DOMParser().parseFromString(html, 'text/html');
  resolveReferences(document, origin);
  return document.documentElement.outerHTML;
}

/** A script or a style sheet. */
function needed(path: string, { store, base }: Origin): string {
  return store.locate(path.trim(), base).href;
}

/** Something that a panel also works without. */
function shown(path: string, origin: Origin): string {
  const asksNoServer = /^\s*($|#|data:|blob:|about:)/i.test(path);
  return asksNoServer ? path : (attempt(origin.report, () => needed(path, origin)) ?? NOTHING);
}

/** A link loads nothing until the user follows it, so it may lead anywhere. */
function followed(path: string, { base }: Origin): string {
  const isRelative = !/^\s*($|[#?/\\]|[a-z][\w+.-]*:)/i.test(path);
  return isRelative ? new URL(path, base).href : path;
}
