import { AuxWidget } from '../aux-widget';

/** AUX would write a string in `content` as HTML. Other values stay as they are. */
export function contentAsText(widget: AuxWidget, option: string, value: unknown): unknown {
  const isText = typeof value === 'string' && /(^|\.)content$/.test(option);
  return isText ? widget.element.ownerDocument.createTextNode(value) : value;
}
