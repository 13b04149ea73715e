/** The id by which connections know an element. */
export function idOf(element: Element): string {
  return element.getAttribute('member-id') ?? element.getAttribute('id') ?? '';
}

/** For each node, the first element in it that has one id. */
type Firsts = Map<Node, Element>;

/** Finds elements by id in the page as it is now. It searches each document or shadow root once. */
export class IdIndex {
  private readonly roots = new Map<Node, Map<string, Firsts>>();

  /** The nearest with this id, so that each instance of a component finds its own. */
  nearest(from: Element, id: string): Element | undefined {
    const root = from.getRootNode() as ParentNode;
    const ids = this.roots.get(root) ?? idsIn(root);
    this.roots.set(root, ids);
    for (let scope: Node | null = from; scope; scope = scope.parentNode) {
      const found = ids.get(id)?.get(scope);
      if (found) return found;
    }
    return 'host' in root && root.nodeType === root.DOCUMENT_FRAGMENT_NODE
      ? this.nearest(root.host as Element, id)
      : undefined;
  }
}

function idsIn(root: ParentNode): Map<string, Firsts> {
  const ids = new Map<string, Firsts>();
  for (const element of root.querySelectorAll('[member-id], [id]')) {
    const firsts: Firsts = ids.get(idOf(element)) ?? new Map();
    ids.set(idOf(element), firsts);
    for (let node: Node | null = element; node && !firsts.has(node); node = node.parentNode) {
      firsts.set(node, element);
    }
  }
  return ids;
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
