import { InternalWidget } from '../aux-internals';

/** A scroller scrolls only the children that it had when it was built, so later ones go here. */
export function viewportFor(parent: InternalWidget | undefined, child: Node): Node | undefined {
  return child.nodeName === 'AUX-SCROLLHIDE' ? undefined : parent?.scrollhide?.element;
}

/** A scroller that was built late would take in its elements, and leave Angular's anchors behind. */
export function fillViewport(scroller: InternalWidget): void {
  const { element, scrollhide } = scroller;
  if (!scrollhide || !element.hasChildNodes()) return;
  const parts = scroller.getChildren().map((it): Node => it.element);
  const content = [...element.childNodes].filter(
    (it) => viewportFor(scroller, it) && !(parts.includes(it) && !it.nodeName.includes('-')),
  );
  scroller.__elementChildren = [];
  element.append(scrollhide.element);
  scrollhide.element.append(...content);
  // Hydration may be yet to come, and looks for the content here.
  Object.defineProperty(element, 'firstChild', { get: () => scrollhide.element.firstChild });
}
