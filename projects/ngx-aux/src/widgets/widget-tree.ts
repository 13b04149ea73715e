import { parentOf } from '../controls/ancestry';
import { InternalElement, InternalWidget } from './aux-internals';
import { AuxWidget, widgetOf } from './aux-widget';
import { OptionWriter } from './option-writer';
import { ordersChildren, precedes, sortChildrenThroughHosts } from './repairs/child-order';
import { Dialogs } from './repairs/dialogs';
import { LastDrawn } from './repairs/last-drawn';
import { leaveModel } from './repairs/models';
import { closeList } from './repairs/open-lists';
import { TopWidgets } from './repairs/top-widgets';

declare const ngDevMode: unknown;

interface Attachment {
  /** The nearest AUX ancestor, or null for a top widget. */
  readonly parent: InternalElement | null;
  readonly undo?: () => void;
}

/** Keeps AUX's tree of widgets in step with the document, looking through component hosts. */
export class WidgetTree {
  private readonly attachments = new WeakMap<InternalElement, Attachment>();
  /** The attached children of each parent; in document order where the parent numbers them. */
  private readonly children = new WeakMap<InternalElement, InternalElement[]>();
  private readonly tops: TopWidgets;
  private readonly lastDrawn = new LastDrawn();
  readonly dialogs = new Dialogs();

  /** @param isAwaited Tells an AUX element that is not defined yet. */
  constructor(
    document: Document,
    private readonly isAwaited: (node: Node) => boolean,
  ) {
    this.tops = new TopWidgets(document);
  }

  /** Call when an element with a widget has entered the document, moved in it, or left it. */
  update(element: InternalElement): void {
    const widget = element.auxWidget as InternalWidget;
    // A notification destroys itself when its time is up.
    if (!widget.element && this.attachments.get(element)?.parent !== null)
      return this.forget(element);
    const attachment = this.attachments.get(element);
    const parent = this.findParent(element, widget);

    // A child that leaves together with its parent stays attached, so the parent keeps its state.
    if (!attachment || attachment.parent !== parent || this.isOutOfOrder(element, attachment)) {
      if (attachment) this.detach(element, attachment);
      if (parent !== undefined && element.isConnected) this.attach(element, widget, parent);
    }

    if (!element.isConnected) return this.clearAway(widget);
    this.dialogs.watch(widget);
    // Elements hear nothing when they are taken from a tree that is outside the document.
    const gone = this.children.get(element)?.filter((child) => !child.isConnected);
    gone?.forEach((child) => this.update(child));
  }

  /** Removes what would keep a widget alive, or on screen, after it has left the document. */
  private clearAway(widget: InternalWidget): void {
    closeList(widget);
    leaveModel(widget);
    this.dialogs.clear(widget);
    this.lastDrawn.displace(widget);
  }

  /** Null where the element needs no parent; undefined where it should stay detached. */
  private findParent(element: Element, widget: AuxWidget): InternalElement | null | undefined {
    const needsParent = widget.element !== element;
    for (let node = parentOf(element); node; node = parentOf(node)) {
      if (widgetOf(node)) return node as InternalElement;
      if (needsParent && this.isAwaited(node)) return undefined;
    }
    return element.isConnected ? null : undefined;
  }

  private attach(
    element: InternalElement,
    widget: AuxWidget,
    parent: InternalElement | null,
  ): void {
    let undo: (() => void) | undefined;
    if (parent) {
      const parentWidget = parent.auxWidget as InternalWidget;
      const siblings = this.children.get(parent) ?? [];
      this.children.set(parent, siblings);
      const isOrdered = ordersChildren(parentWidget);
      const before = isOrdered ? siblings.findLastIndex((it) => precedes(it, element)) : Infinity;
      siblings.splice(before + 1, 0, element);
      if (isOrdered) sortChildrenThroughHosts(parentWidget);
      changeChildren(parentWidget, () => (undo = element._attachToParent(parentWidget)));
      // A band is bounded by the ranges of its chart.
      OptionWriter.of(widget).keepingWishes(() => undefined);
    } else if (widget.element === element) {
      undo = this.tops.add(widget);
    } else if (typeof ngDevMode === 'undefined' || ngDevMode) {
      throw new Error('It has no parent widget. Put it inside the AUX element that draws it.');
    }
    this.attachments.set(element, { parent, undo });
  }

  private detach(element: InternalElement, { parent, undo }: Attachment): void {
    this.forget(element);
    if (parent && undo) changeChildren(parent.auxWidget as InternalWidget, undo);
    else undo?.();
    // A notification stays drawn when its parent has let go of it.
    const drawn = element.auxWidget?.element;
    if (drawn !== element) drawn?.remove();
  }

  private forget(element: InternalElement): void {
    const parent = this.attachments.get(element)?.parent;
    const siblings = parent && this.children.get(parent);
    siblings?.splice(siblings.indexOf(element), 1);
    this.attachments.delete(element);
  }

  private isOutOfOrder(element: InternalElement, { parent }: Attachment): boolean {
    if (!parent || !element.isConnected || !ordersChildren(parent.auxWidget as InternalWidget)) {
      return false;
    }
    const siblings = (this.children.get(parent) ?? []).filter((it) => it.isConnected);
    const index = siblings.indexOf(element);
    const [previous, next] = [siblings[index - 1], siblings[index + 1]];
    return (previous && !precedes(previous, element)) || (next && !precedes(element, next));
  }
}

/** Which page or entry is shown may have been set before that child came. */
function changeChildren(parent: InternalWidget, change: () => void): void {
  if (!ordersChildren(parent)) return change();
  const grandparent = parent.parent;
  const keep = (): void => OptionWriter.of(parent).keepingWishes(change);
  // A pager's `show` is that of its pages.
  if (grandparent?.pages === parent) OptionWriter.of(grandparent).keepingWishes(keep);
  else keep();
}
