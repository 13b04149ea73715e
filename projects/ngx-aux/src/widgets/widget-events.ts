import { Observable } from 'rxjs';
import { AuxWidget } from './aux-widget';

/**
 * The arguments of a widget's event. Those that `prevents` accepts are cancelled; no other result
 * reaches AUX, where it would stop the handlers after ours.
 */
export function widgetEvents(
  widget: AuxWidget,
  event: string,
  prevents?: (args: unknown[]) => boolean,
): Observable<unknown[]> {
  return new Observable((subscriber) => {
    const handler = (...args: unknown[]): false | undefined => {
      subscriber.next(args);
      return prevents?.(args) ? false : undefined;
    };
    widget.on(event, handler);
    return () => {
      // A widget that was destroyed has no handlers left, and throws when asked to remove one.
      if (!widget.element) return;
      // The last of several handlers survives one `off`, though not a second.
      widget.off(event, handler);
      widget.off(event, handler);
    };
  });
}
