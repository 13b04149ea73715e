import { InternalWidget } from '../aux-internals';
import { AuxWidget } from '../aux-widget';

/** Removes what would keep a widget alive, or on screen, after it has left the document. */
export class Leftovers {
  /** Where each dialog was put, before it moved itself to the body. */
  private readonly homes = new Map<Element, Node>();
  private displacing = false;

  /** Call when a widget has entered the document, or moved in it. */
  watch({ element, _modal }: InternalWidget): void {
    const home = _modal && element.parentNode;
    if (home && home !== element.ownerDocument.body) this.homes.set(element, home);
  }

  /** Call after any node was removed. A dialog goes with the view that declared it. */
  recallDialogs(): void {
    this.homes.forEach((home, dialog) => home.isConnected || home.appendChild(dialog));
  }

  clear(widget: InternalWidget): void {
    this.homes.delete(widget.element);
    closeList(widget.select?._list ? widget.select : widget);
    if (widget._modal?.isConnected) {
      widget._modal.remove();
      widget.invalidate('modal');
    }
    if (this.displacing) return;
    this.displacing = true;
    queueMicrotask(() => {
      this.displacing = false;
      displaceLastDrawn(widget);
    });
  }
}

/** A select closes its list while drawing, and a removed one no longer draws. */
function closeList(select: InternalWidget): void {
  const { _list: list, _globalTouchStart: listener } = select;
  if (!list?.isConnected || !listener) return;
  select.set('show_list', false);
  list.remove();
  list.ownerDocument.removeEventListener('touchstart', listener);
  list.ownerDocument.removeEventListener('mousedown', listener);
}

/** AUX keeps the widgets that it drew last until it draws another, so we give it an empty one. */
function displaceLastDrawn(widget: AuxWidget): void {
  let prototype: object = widget;
  while (!Object.hasOwn(prototype, 'enableDraw')) prototype = Object.getPrototypeOf(prototype);
  const PlainWidget = prototype.constructor as new (options: object) => AuxWidget;
  const element = widget.element?.ownerDocument.createElement('div');
  // Widgets are kept in batches by the end of this duration, so it must be unlike theirs.
  if (element) new PlainWidget({ element, notransitions_duration: 60_000 }).enableDraw();
}
