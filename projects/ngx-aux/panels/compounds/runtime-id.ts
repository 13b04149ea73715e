const ATTRIBUTE = 'runtime-id';

/**
 * The attribute by which Cubbles' scripts tell components apart. An element that is no member gets
 * it when first asked: `webpackage/artifact.id`.
 */
export function runtimeIdOf(element: Element, componentId: string): string {
  if (!element.hasAttribute(ATTRIBUTE)) {
    element.setAttribute(ATTRIBUTE, `${componentId}.${ownNameOf(element)}`);
  }
  return element.getAttribute(ATTRIBUTE) as string;
}

/** A member's begins with its compound's. */
export function setRuntimeId(member: Element, compound: Element, name: string): void {
  member.setAttribute(ATTRIBUTE, `${compound.getAttribute(ATTRIBUTE)}:${name}`);
}

export function removeRuntimeId(element: Element): void {
  element.removeAttribute(ATTRIBUTE);
}

/** Each instance of an Angular component repeats the ids of its template. */
function ownNameOf(element: Element): string {
  const { id, ownerDocument } = element;
  const memberId = element.getAttribute('member-id');
  const first = memberId
    ? ownerDocument.querySelector(`[member-id="${memberId.replace(/[^\w.:-]/g, '')}"]`)
    : ownerDocument.getElementById(id);
  return first === element ? memberId || id : Math.random().toString(36).slice(2);
}
