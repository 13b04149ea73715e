import { parentOf, tellWatchers, visitSubtree } from '../controls/ancestry';
import { describeValue } from '../errors/wording';

/** As a prefix, this leaves a subtree with none, and its relative addresses unbound. */
export const NO_PREFIX = ':noprefix:';

const TAG_NAMES = Symbol();

type Handle = string | null | undefined;
type WithTagNames = Document & { [TAG_NAMES]?: Set<string> };
type Updatable = Element & { _updatePrefix?(handle: string | null): void };

/** Gives a node a prefix, and rebinds its subtree. */
export function setPrefix(node: Element, prefix: string, handle?: string | null): void {
  if (writePrefix(node, prefix, handle)) triggerUpdatePrefix(node, handle);
}

/** Takes a node's own prefix away, and rebinds its subtree. */
export function removePrefix(node: Element, handle?: string | null): void {
  if (erasePrefix(node, handle)) triggerUpdatePrefix(node, handle);
}

/**
 * Joins the prefixes of a node and its ancestors, up to the first that has a colon. It is empty if
 * one of those is `:noprefix:`.
 */
export function collectPrefix(node: Node, handle?: string | null): string {
  return findPrefix(node, handle) ?? '';
}

/** Has a subtree look its prefixes up again, after their attributes were changed directly. */
export function triggerUpdatePrefix(node: Element, handle?: string | null): void {
  const tagNames = (node.ownerDocument as WithTagNames)[TAG_NAMES];
  visitSubtree(node, (element: Updatable) => {
    tellWatchers(element);
    if (tagNames?.has(element.localName)) element._updatePrefix?.(handle ?? null);
  });
}

/** Has `_updatePrefix(handle)` called on elements with this tag, when a prefix above them changes. */
export function registerPrefixTagName(tagName: string): void {
  // A server has no custom elements to tell.
  if (typeof document === 'undefined') return;
  ((document as WithTagNames)[TAG_NAMES] ??= new Set()).add(tagName.toLowerCase());
}

/** Like `collectPrefix`, but `:noprefix:` gives null. */
export function findPrefix(start: Node, handle: Handle): string | null {
  const attribute = attributeOf(handle);
  let prefix = '';
  for (let node: Node | null = start; node && !prefix.includes(':'); node = parentOf(node)) {
    const own = (node as Partial<Element>).getAttribute?.(attribute) ?? '';
    if (own === NO_PREFIX) return null;
    prefix = own + prefix;
  }
  return prefix;
}

/** Tells whether that changed anything. */
export function writePrefix(node: Element, prefix: string, handle: Handle): boolean {
  if (typeof prefix !== 'string') {
    throw new TypeError(
      `A prefix is a string such as 'mixer:ch/1/', not ${describeValue(prefix)}.`,
    );
  }
  const isNew = node.getAttribute(attributeOf(handle)) !== prefix;
  if (isNew) node.setAttribute(attributeOf(handle), prefix);
  return isNew;
}

/** Tells whether that changed anything. */
export function erasePrefix(node: Element, handle: Handle): boolean {
  const hadPrefix = node.hasAttribute(attributeOf(handle));
  node.removeAttribute(attributeOf(handle));
  return hadPrefix;
}

function attributeOf(handle: Handle): string {
  if (handle === undefined || handle === null || handle === '') return 'prefix';
  if (typeof handle === 'string' && /^[\w.-]+$/.test(handle)) return `prefix-${handle}`;
  throw new TypeError(
    `A prefix handle is a name of letters, digits and hyphens, not ${describeValue(handle)}.`,
  );
}
