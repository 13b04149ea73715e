import { InternalTree, InternalWidget } from '../aux-internals';

/**
 * Call when a widget has left the document. A tree would stay subscribed to its data model, and live
 * as long as that. It subscribes again when it is next drawn.
 */
export function leaveModel(widget: InternalWidget): void {
  const { virtualtreeview_subs, entries } = widget as Partial<InternalTree>;
  if (!virtualtreeview_subs) return;
  virtualtreeview_subs.unsubscribe();
  entries?.forEach((entry) => entry.data_subscriptions?.unsubscribe());
  widget.invalidate('virtualtreeview');
}
