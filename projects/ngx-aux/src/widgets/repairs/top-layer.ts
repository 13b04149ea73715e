import { parentOf } from '../../controls/ancestry';

/**
 * Makes a place for a list or a dialog whose owner stands in the browser's top layer, as in a modal
 * dialog or a menu. The body, where AUX puts them, is covered then, and may be inert.
 * Positions count in it as they do in the body. Remove it when it is no longer needed.
 */
export function openLayerAfter(owner: ChildNode): HTMLElement {
  const layer = (owner.ownerDocument as Document).createElement('div');
  layer.popover = 'manual';
  layer.style.cssText = 'all: unset; position: absolute; top: 0; left: 0; width: 100%';
  const { slot } = owner as Partial<Element>;
  if (slot) layer.slot = slot;
  // From the body, these would not reach the menu or the dialog around the owner, and close it.
  layer.addEventListener('click', (event) => event.stopPropagation());
  layer.addEventListener('keydown', (event) => {
    event.stopPropagation();
    if (event.key === 'Escape') event.preventDefault();
  });
  owner.after(layer);
  layer.showPopover();
  return layer;
}

export function isInTopLayer(start: Node): boolean {
  for (let node: Node | null = start; node; node = shownIn(node)) {
    const element = node as Partial<HTMLElement>;
    // jsdom has no top layer.
    if (element.showPopover && element.matches?.(':modal, :popover-open')) return true;
  }
  return false;
}

function shownIn(node: Node): Node | null {
  return (node as Partial<Element>).assignedSlot ?? parentOf(node);
}
