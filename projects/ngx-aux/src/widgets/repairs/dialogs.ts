import { InternalWidget } from '../aux-internals';

/** A dialog moves itself to the body. This has it leave with the view that declared it. */
export class Dialogs {
  /** Where each dialog was put, before it moved. */
  private readonly homes = new Map<Element, Node>();

  /** Call when a widget has entered the document, or moved in it. */
  watch({ element, _modal }: InternalWidget): void {
    const home = _modal && element.parentNode;
    if (home && home !== element.ownerDocument.body) this.homes.set(element, home);
  }

  /** Call after any node was removed. */
  recall(): void {
    this.homes.forEach((home, dialog) => home.isConnected || home.appendChild(dialog));
  }

  /** Call when a widget has left the document. */
  clear(widget: InternalWidget): void {
    this.homes.delete(widget.element);
    if (!widget._modal?.isConnected) return;
    widget._modal.remove();
    widget.invalidate('modal');
  }
}
