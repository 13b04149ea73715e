import { ChildList, InternalWidget } from '../aux-internals';
import { AuxWidget } from '../aux-widget';
import { isSelect } from '../select-widget';

export function precedes(a: Node, b: Node): boolean {
  return (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING) !== 0;
}

/** Whether the widget numbers its children, so that moving one changes what it shows. */
export function ordersChildren(widget: InternalWidget): boolean {
  return isSelect(widget) || childListOf(widget) !== undefined;
}

/** AUX's own sorting takes pages and buttons for siblings, and scrambles those in components. */
export function sortChildrenThroughHosts(widget: InternalWidget): void {
  const children = childListOf(widget);
  if (!children) return;
  const compare = (a: AuxWidget, b: AuxWidget): number => (precedes(a.element, b.element) ? -1 : 1);
  children.sortByDOM = () => {
    // Children made from an option are in no document yet, and keep the order they came in.
    if (children.list.every((child) => widget.element.contains(child.element))) {
      children.list.sort(compare);
    }
  };
}

function childListOf({ pages, buttons }: InternalWidget): ChildList | undefined {
  return [pages, buttons].find((list): list is ChildList => list?.sortByDOM !== undefined);
}
