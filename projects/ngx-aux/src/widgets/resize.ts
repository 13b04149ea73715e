import { widgetOf } from './aux-widget';

/** Has the element's widget measure itself again, or else the widgets inside the element. */
export function resizeWidgets(element: Element): void {
  const widget = widgetOf(element);
  // A widget passes the call on to the widgets inside it.
  if (widget) return widget.triggerResize();
  for (const child of element.children) resizeWidgets(child);
  for (const child of element.shadowRoot?.children ?? []) resizeWidgets(child);
}
