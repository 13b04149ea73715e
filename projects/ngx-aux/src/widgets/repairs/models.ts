import { InternalModelUser, InternalWidget } from '../aux-internals';

/**
 * Call when a widget has left the document. A tree, and the trees and the grid of a matrix, would
 * stay subscribed to their data model, and live as long as that. Each subscribes again when it is
 * next drawn.
 */
export function leaveModel(widget: InternalWidget): void {
  const user = widget as InternalModelUser;
  for (const view of ['virtualtreeview', 'connectionview'] as const) {
    const subscriptions = user[`${view}_subs`];
    if (!subscriptions) continue;
    subscriptions.unsubscribe();
    user.entries?.forEach((entry) => entry.data_subscriptions?.unsubscribe());
    widget.invalidate(view);
  }
  if (user.connectionview) (widget.getChildren() as InternalWidget[]).forEach(leaveModel);
}
