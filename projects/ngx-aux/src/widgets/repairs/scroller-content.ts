import { InternalWidget } from '../aux-internals';

/** A scroller scrolls only the children that it had when it was built, so later ones go here. */
export function viewportFor(parent: InternalWidget | undefined, child: Node): Node | undefined {
  return child.nodeName === 'AUX-SCROLLHIDE' ? undefined : parent?.scrollhide?.element;
}
