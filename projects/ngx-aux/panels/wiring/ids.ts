/** The id by which connections know an element. */
export function idOf(element: Element): string {
  return element.getAttribute('member-id') ?? element.id;
}

/** The element with this id. The nearest, so that each instance of a component finds its own. */
export function nearest(from: Element, id: string): Element | undefined {
  const quoted = `"${id.replace(/["\\]/g, '\\$&').replace(/[\n\r\f]/g, '')}"`;
  const selector = `[member-id=${quoted}], [id=${quoted}]:not([member-id])`;
  const root = from.getRootNode() as ParentNode;
  const candidates = [...root.querySelectorAll(selector)];
  for (let scope: Node | null = from; scope && candidates.length > 0; scope = scope.parentNode) {
    const found = candidates.find((candidate) => scope?.contains(candidate));
    if (found) return found;
  }
  return 'host' in root && root.nodeType === root.DOCUMENT_FRAGMENT_NODE
    ? nearest(root.host as Element, id)
    : undefined;
}

/** Tells when an element with an id may have come or gone. */
export class IdWatcher {
  private observer?: MutationObserver;

  constructor(private readonly changed: () => void) {}

  /** Adds the documents and shadow roots that these elements stand in. */
  watch(elements: readonly Element[]): void {
    for (const root of new Set(elements.flatMap((it) => [it.ownerDocument, it.getRootNode()]))) {
      this.observer ??= new MutationObserver(
        (records) => records.some(mayMoveIds) && this.changed(),
      );
      this.observer.observe(root, {
        subtree: true,
        childList: true,
        attributeFilter: ['id', 'member-id'],
      });
    }
  }

  stop(): void {
    this.observer?.disconnect();
  }
}

/** Widgets change their text with every value that they show, which is of no concern. */
function mayMoveIds({ type, addedNodes, removedNodes }: MutationRecord): boolean {
  const isElement = (node: Node): boolean => node.nodeType === node.ELEMENT_NODE;
  return type === 'attributes' || [...addedNodes, ...removedNodes].some(isElement);
}
