import { Subscription, merge } from 'rxjs';
import { eventsOf } from '../../controls/dom-events';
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
    // jsdom has no `fonts`.
    const listening = merge(
      eventsOf(document.defaultView as Window, ['resize', 'load'], {}),
      eventsOf(document.fonts ?? document, ['loadingdone']),
    ).subscribe(() => widgets.forEach((it) => it.triggerResize()));
    listening.add(
      eventsOf(document, ['visibilitychange']).subscribe(() =>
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
