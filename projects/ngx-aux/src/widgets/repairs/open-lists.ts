import { InternalWidget } from '../aux-internals';

/** A select closes its list while drawing, and a removed one no longer draws. */
export function closeList(widget: InternalWidget): void {
  const select = widget.select?._list ? widget.select : widget;
  const { _list: list, _globalTouchStart: listener } = select;
  if (!list?.isConnected || !listener) return;
  select.set('show_list', false);
  list.remove();
  list.ownerDocument.removeEventListener('touchstart', listener);
  list.ownerDocument.removeEventListener('mousedown', listener);
}
