const WATCHERS = Symbol();

type Watched = Element & { [WATCHERS]?: Set<() => void> };

/** The node that `node` stands in, looking out of shadow roots. */
export function parentOf(node: Node): Node | null {
  return node.nodeType === node.DOCUMENT_FRAGMENT_NODE
    ? ((node as Partial<ShadowRoot>).host ?? null)
    : node.parentNode;
}

/** Whether `node` is `ancestor` or stands in it, shadow roots included. */
export function isWithin(node: Node | null, ancestor: Node): boolean {
  while (node && node !== ancestor) node = parentOf(node);
  return node !== null;
}

/** Visits an element and all inside it, shadow roots included. */
export function visitSubtree(element: Element, visit: (element: Element) => void): void {
  visit(element);
  for (let child = element.shadowRoot?.firstElementChild; child; child = child.nextElementSibling) {
    visitSubtree(child, visit);
  }
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    visitSubtree(child, visit);
  }
}

/**
 * Calls `changed` when what the element takes from its ancestors, a prefix or a pause, may have
 * changed. Returns the function that ends this.
 */
export function watchAncestry(element: Watched, changed: () => void): () => void {
  const watchers = (element[WATCHERS] ??= new Set());
  watchers.add(changed);
  return () => void watchers.delete(changed);
}

export function tellWatchers(element: Watched): void {
  element[WATCHERS]?.forEach((changed) => changed());
}
