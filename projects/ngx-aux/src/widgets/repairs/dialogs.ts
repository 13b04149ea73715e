import { Subscription } from 'rxjs';
import { parentOf } from '../../controls/ancestry';
import { InternalDialog, InternalWidget } from '../aux-internals';
import { widgetEvents } from '../widget-events';
import { isInTopLayer, openLayerAfter } from './top-layer';

/** What stays behind in the view. */
interface Home {
  readonly place: Comment;
  /** Puts the dialog where it can be seen, as it next draws. */
  readonly float: () => void;
  readonly opening: Subscription;
  /** Holds the dialog while its place is in the top layer. */
  layer?: HTMLElement;
}

/**
 * A dialog moves itself to the body. A comment keeps its place among its siblings meanwhile, and
 * the dialog returns there when the place leaves the document, whoever has removed it.
 */
export class Dialogs {
  private readonly homes = new WeakMap<Node, Home>();
  private readonly shown = new Set<InternalDialog>();
  private observer?: MutationObserver;

  /** Call when a widget has entered the document, or moved in it. */
  watch(widget: InternalWidget): void {
    if (!isDialog(widget) || this.shown.has(widget)) return;
    if (!this.homes.has(widget.element)) this.leaveHome(widget);
    this.shown.add(widget);
    this.followPlaces();
  }

  /** The node that stands for `node` among its siblings. */
  placeOf(node: Node): Node {
    return this.homes.get(node)?.place ?? node;
  }

  /** Call before a node is moved or removed. A dialog returns to its place for that. */
  recall(node: ChildNode): void {
    const home = this.homes.get(node);
    if (!home) return;
    // While it has a home, passing through the document gives it no new one.
    if (home.place.parentNode) home.place.replaceWith(node);
    else node.remove();
    home.opening.unsubscribe();
    home.layer?.remove();
    this.homes.delete(node);
    this.forget(node);
  }

  /** Call when a widget has left the document. */
  clear(widget: InternalWidget): void {
    if (!isDialog(widget)) return;
    this.forget(widget.element);
    widget._modal.remove();
    widget.invalidate('modal');
  }

  private leaveHome(dialog: InternalDialog): void {
    const place = dialog.element.ownerDocument.createComment('aux-dialog');
    const move = (): void => this.move(dialog);
    const float = (): void => dialog.drawOnce(move);
    const opening = widgetEvents(dialog, 'set_visible').subscribe(float);
    dialog.element.before(place);
    this.homes.set(dialog.element, { place, float, opening });
  }

  private forget(element: Node): void {
    for (const dialog of this.shown) if (dialog.element === element) this.shown.delete(dialog);
    if (this.shown.size === 0) this.observer?.disconnect();
  }

  /** Watches the ancestors alone: below them, meters change their text in every frame. */
  private followPlaces(): void {
    this.observer?.disconnect();
    for (const dialog of this.shown) {
      const place = this.placeOf(dialog.element);
      if (!place.isConnected) {
        this.recall(dialog.element);
        continue;
      }
      this.observer ??= new MutationObserver(() => this.followPlaces());
      for (let node = parentOf(place); node; node = parentOf(node)) {
        this.observer.observe(node, { childList: true, attributeFilter: ['open'] });
      }
      this.homes.get(dialog.element)?.float();
    }
  }

  private move(dialog: InternalDialog): void {
    const { element } = dialog;
    const home = this.homes.get(element);
    if (!home?.place.isConnected) return;
    const { layer: old } = home;
    // A layer that was moved has closed.
    const kept = old?.matches(':popover-open') ? old : undefined;
    home.layer = isInTopLayer(home.place) ? (kept ?? openLayerAfter(home.place)) : undefined;
    const container = home.layer ?? element.ownerDocument.body;
    if (element.parentNode === container) return;
    // AUX refuses a new `container` as an option, yet changes it like this itself.
    dialog.options['container'] = container;
    container.append(element);
    dialog.invalidate('modal');
    if (old !== home.layer) old?.remove();
  }
}

function isDialog(widget: InternalWidget): widget is InternalDialog {
  return '_modal' in widget && Boolean(widget.element);
}
