import { InternalWidget } from '../aux-internals';

/**
 * Call when a widget has left the document. A tree or a matrix would stay subscribed to its data
 * model, and live as long as that. It subscribes again when it is next drawn.
 */
export function leaveModels(widget: InternalWidget): void {
  const { connectionview, virtualtree_left, virtualtree_top } = widget;
  for (const tree of [widget, virtualtree_left, virtualtree_top]) {
    if (!tree?.virtualtreeview_subs) continue;
    tree.virtualtreeview_subs.unsubscribe();
    tree.invalidate('virtualtreeview');
  }
  if (!connectionview) return;
  connectionview.destroy();
  widget.connectionview = undefined;
  widget.drawOnce(() => widget.set('sources', widget.get('sources')));
}
