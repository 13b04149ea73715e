import { Failures } from '../recording/recorder';
import { Status } from './binding-row';
import { Host } from './internals';
import { widgetOf } from './widget-of';

/**
 * What at the element itself keeps a binding from showing, however its source or target fares.
 * @param option Left out for a binding to an event.
 */
export function elementStatus(
  host: Host,
  option?: string,
  failures?: Failures,
): Status | undefined {
  const { element, rendering } = host;
  const widget = widgetOf(element);
  if (widget && option && !widget.getOptionType(option) && !option.startsWith('aria_')) {
    return 'no option';
  }
  // Only the stand-in for an element that is not defined can be resolved.
  const isAwaited = !widget && 'resolve' in Object(host['found']);
  if (isAwaited && !element.ownerDocument.defaultView?.customElements.get(element.localName)) {
    return rendering.elements.isComponentHost(element) ? 'error' : 'no element';
  }
  const isInvalid = option && failures?.has(option) && element.hasAttribute('data-aux-invalid');
  return isInvalid ? 'invalid' : undefined;
}

/** What the element has for an option now. */
export function shownValue(element: Element, option: string): unknown {
  try {
    return widgetOf(element)?.get(option) ?? Reflect.get(element, option);
  } catch (error) {
    return error;
  }
}
