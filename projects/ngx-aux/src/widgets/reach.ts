import { Touch } from '../hold/hand';
import { InternalWidget } from './aux-internals';
import { isDisabled, widgetOf } from './aux-widget';
import { pressedHandleOf } from './widget-gestures';

/** The options that a hand on a control may move, before it has shown which one it does. */
const MOVABLE = /^(value|state|expanded|checked|select(ed)?|lower|upper|freq|gain|[xy])$/;

/** These only show their value. */
const DISPLAY = /^(aux-.*(meter|gauge|state|progressbar)|meter|progress|output)$/;

export function isMovable(element: Element, option: string): boolean {
  return MOVABLE.test(option) && !DISPLAY.test(element.localName);
}

/** Whether a hand that is on the element could move this option. */
export function isWithinReach(element: Element, option: string, touch: Touch): boolean {
  const widget = widgetOf(element) as InternalWidget | undefined;
  if (!isMovable(element, option)) return false;
  if (!widget) return !element.matches(':disabled,[disabled],[readonly]');
  if (isDisabled(widget)) return false;
  // Each end of a spread has a handle of its own.
  const handle = (widget as unknown as Record<string, unknown>)[`_${option}`];
  return !widget._lower || (touch === true && pressedHandleOf(widget) === handle);
}
