import { InternalElement } from './aux-internals';

/** Whether a server has rendered the element, for Angular to hydrate. */
export function isFromServer(element: Element): boolean {
  return element.closest('[ng-server-context]') !== null;
}

/** Whether an application looks after the element, even one with another copy of this library. */
export function isManaged(node: object): boolean {
  return Object.hasOwn(node, '_auxParentChanged');
}

/** Undoes what AUX did for an element that it defined before we came. */
export function detachFromAux(element: InternalElement): void {
  element._detachFromParent?.();
  element._detachFromParent = null;
  if (element.auxWidget?.parent === null) element.auxWidget.setParent(undefined);
}

/** An element whose constructor has thrown never gets another try, so a new one takes its place. */
export function replaceFailed(failed: Element, fresh: Element): void {
  for (const attribute of failed.attributes) fresh.setAttributeNode(attribute.cloneNode() as Attr);
  fresh.append(...failed.childNodes);
  failed.replaceWith(fresh);
}
