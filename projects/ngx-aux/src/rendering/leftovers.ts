import { AuxWidget } from '../controls/aux-widget';
import { InternalWidget } from './aux-internals';

/** Removes what would keep a widget alive, or on screen, after it has left the document. */
export class Leftovers {
  private displacing = false;

  clear(widget: InternalWidget): void {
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
