import { AuxWidget } from '../aux-widget';

/** AUX keeps the widgets that it drew last until it draws another, so we give it an empty one. */
export class LastDrawn {
  private isDue = false;

  /** Call when a widget has left the document. */
  displace(widget: AuxWidget): void {
    if (this.isDue) return;
    this.isDue = true;
    queueMicrotask(() => {
      this.isDue = false;
      drawEmptyWidget(widget);
    });
  }
}

function drawEmptyWidget(widget: AuxWidget): void {
  if (!widget.element) return;
  // The class at the root of all widgets: any other may need a model, or children.
  let prototype: object = widget;
  while ('enableDraw' in Object.getPrototypeOf(prototype)) {
    prototype = Object.getPrototypeOf(prototype);
  }
  const PlainWidget = prototype.constructor as new (options: object) => AuxWidget;
  new PlainWidget({
    element: widget.element.ownerDocument.createElement('div'),
    // Widgets are kept in batches by the end of this duration, so it must be unlike theirs.
    notransitions_duration: Number(widget.get('notransitions_duration')) + 100,
  }).enableDraw();
}
