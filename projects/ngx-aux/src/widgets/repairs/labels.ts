import { InternalWidget } from '../aux-internals';
import { isUndrawn } from '../aux-widget';

/**
 * A browser that translates the page takes a label's text node away, and AUX goes on writing to it.
 * And a label that is switched off leaves its element behind, beside the next one's.
 */
export function keepTextShown(widget: InternalWidget): void {
  if (!widget._text) return;
  widget.on('set_label', showOwnText);
  widget.on('destroy', removeElement);
}

/** A chart's handle with no label would draw the word "undefined". */
export function leaveOutMissingLabel(widget: InternalWidget): void {
  const format = widget.get('format_label');
  if (typeof format !== 'function' || format !== widget.getDefault('format_label')) return;
  widget.options['format_label'] = (label = '', ...place: number[]): string =>
    format.call(widget, label, ...place).trim();
}

function showOwnText(this: InternalWidget & { _text: Text }): void {
  if (!this._text.parentNode && !isUndrawn(this)) this.element.replaceChildren(this._text);
}

function removeElement(this: InternalWidget): void {
  if (this.element.isConnected) this.element.remove();
}
