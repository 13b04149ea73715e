/** A script or a style sheet, for the page to run or apply. */
export interface Resource {
  readonly kind: 'script' | 'module' | 'style';
  readonly url: string;
  /** Its source, where that stands in an HTML file. `url` then only names it. */
  readonly text?: string;
  /** The line of that file in which `text` begins. */
  readonly line?: number;
  /** The media to which a style sheet applies, if not to all. */
  readonly media?: string;
  /** Fetched with CORS, the errors of a script from another origin can be read. */
  readonly usesCors?: boolean;
}

type Kind = Resource['kind'] | 'html';

const KINDS: ReadonlyMap<string, Kind> = new Map([
  ['js', 'script'],
  ['mjs', 'module'],
  ['module', 'module'],
  ['css', 'style'],
  ['html', 'html'],
  ['htm', 'html'],
]);

/** By `?type=` or else by extension. Other files, such as images, are for the package to fetch. */
export function kindOf({ searchParams, pathname }: URL): Kind | undefined {
  const extension = pathname.slice(pathname.lastIndexOf('.') + 1).toLowerCase();
  return KINDS.get(searchParams.get('type') ?? '') ?? KINDS.get(extension);
}

/** What a file is known by, so that it runs once however it is spelt. */
export function withoutFragment({ href }: URL): string {
  return href.split('#')[0];
}
