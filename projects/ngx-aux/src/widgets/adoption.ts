import { InternalElement } from './aux-internals';

/** Marks the root of each application that a server has rendered. */
const SERVED = '[ng-server-context]';

/** What an application does with an element that it takes over. */
export interface Adopter {
  isWidgetTag(tag: string): boolean;
  isDefined(tag: string): boolean;
  create(tag: string): Element;
  /** Looks after the element from now on, and builds its widget. */
  take(element: InternalElement): void;
  place(element: Element): void;
  /** Resolves once Angular has taken over what a server rendered. */
  whenHydrated(): Promise<unknown>;
}

/** Whether an application looks after the element, even one with another copy of this library. */
export function isManaged(node: object): boolean {
  return Object.hasOwn(node, '_auxParentChanged');
}

/** Takes over the AUX elements that no renderer has made: a server's, and those of plain HTML. */
export class Adoption {
  /** A server's dialogs, which must stay in their place until Angular has found them there. */
  readonly unhydrated = new Set<object>();

  /** The server's applications, while it is not known which of them is ours. */
  private roots: Element[] = [];

  constructor(private readonly adopter: Adopter) {}

  adoptPage(document: Document): void {
    this.adoptPlain(this.freeElementsIn(document).filter((it) => !it.closest(SERVED)));
    this.roots = [...document.querySelectorAll(SERVED)];
    if (this.roots.length === 1) this.adoptAround(this.roots[0]);
  }

  adoptInside(root: ParentNode): void {
    this.adoptPlain(this.freeElementsIn(root));
  }

  /** Call for each of our components, before its template is hydrated. */
  adoptAround(host: Element): void {
    const root = this.roots.find((it) => it.contains(host));
    if (!root) return;
    this.roots = [];
    for (const element of this.freeElementsIn(root)) this.adoptServed(element);
  }

  private freeElementsIn(root: ParentNode): InternalElement[] {
    return [...root.querySelectorAll<InternalElement>('*')].filter(
      (element) => !isManaged(element) && this.adopter.isWidgetTag(element.localName),
    );
  }

  private adoptPlain(elements: InternalElement[]): void {
    for (const element of elements) {
      // An element that AUX has placed by itself is not ours to move.
      if (element.auxWidget?.parent === undefined) this.adopter.take(element);
    }
  }

  private adoptServed(served: InternalElement): void {
    const { adopter } = this;
    const tag = served.localName;
    // An element whose constructor has thrown never gets another try.
    if (!served.auxWidget && adopter.isDefined(tag)) return replace(served, adopter.create(tag));
    detachFromAux(served);
    if (tag.endsWith('dialog')) {
      this.unhydrated.add(served);
      void adopter.whenHydrated().then(() => adopter.place(served));
    }
    adopter.take(served);
  }
}

/** Undoes what AUX did for an element that it defined before we came. */
function detachFromAux(element: InternalElement): void {
  element._detachFromParent?.();
  element._detachFromParent = null;
  if (element.auxWidget?.parent === null) element.auxWidget.setParent(undefined);
}

function replace(failed: Element, fresh: Element): void {
  for (const attribute of failed.attributes) fresh.setAttributeNode(attribute.cloneNode() as Attr);
  fresh.append(...failed.childNodes);
  failed.replaceWith(fresh);
}
