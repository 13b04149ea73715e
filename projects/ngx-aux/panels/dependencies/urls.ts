/** An absolute URL that ends in a slash, so that `/store` never passes for the start of `/store2`. */
export function folderUrl(folder: string, base: string): string {
  const { origin, pathname, protocol, host } = new URL(folder, base);
  // Apps in a web view have schemes of their own, for which there is no origin.
  return (origin === 'null' ? `${protocol}//${host}` : origin) + pathname.replace(/\/?$/, '/');
}

export function isInside(url: URL, folder: string): boolean {
  // `URL` has resolved the plain dot segments. Some servers also find them in these spellings.
  const hidesSegments = /%(2f|5c|25|00)|\/(\.|%2e){2};/i.test(url.pathname);
  return url.href.startsWith(folder) && !hidesSegments;
}
