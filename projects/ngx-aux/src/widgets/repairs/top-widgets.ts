import { Subscription, fromEvent, merge } from 'rxjs';
import { AuxWidget } from '../aux-widget';

/**
 * Does for widgets with no parent widget what AUX would: lets them draw while the page is visible,
 * and resizes them with it. AUX's own table of such widgets never lets go of one.
 */
export class TopWidgets {
  private readonly widgets = new Set<AuxWidget>();
  private listening?: Subscription;

  constructor(private readonly document: Document) {}

  /** Returns the function that takes the widget out again. */
  add(widget: AuxWidget): () => void {
    this.listening ??= this.listen();
    this.widgets.add(widget);
    this.followVisibility(widget);
    widget.triggerResize();
    return () => {
      widget.disableDraw();
      this.widgets.delete(widget);
      if (this.widgets.size > 0) return;
      this.listening?.unsubscribe();
      this.listening = undefined;
    };
  }

  private listen(): Subscription {
    const { document, widgets } = this;
    const view = document.defaultView as Window;
    const layouts = [fromEvent(view, 'resize'), fromEvent(view, 'load')];
    // jsdom has no `fonts`.
    if (document.fonts) layouts.push(fromEvent(document.fonts, 'loadingdone'));

    const listening = merge(...layouts).subscribe(() =>
      widgets.forEach((it) => it.triggerResize()),
    );
    listening.add(
      fromEvent(document, 'visibilitychange').subscribe(() =>
        widgets.forEach((it) => this.followVisibility(it)),
      ),
    );
    return listening;
  }

  private followVisibility(widget: AuxWidget): void {
    if (this.document.hidden) widget.disableDraw();
    else widget.enableDraw();
  }
}
