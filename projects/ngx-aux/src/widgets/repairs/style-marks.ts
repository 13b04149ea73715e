import { AuxWidget } from '../aux-widget';

// What a style sheet cannot tell from AUX's own markup. Without one, these attributes do nothing.

/** A meter paints its colour on a canvas, and is black without one. */
export function markColouredMeter(widget: AuxWidget): void {
  if (!widget.getOptionType('gradient')) return;
  const mark = (): void => {
    const isColoured =
      widget.get('background') || widget.get('gradient') || widget.get('paint_mode') === 'value';
    widget.element.toggleAttribute('data-aux-coloured', Boolean(isColoured));
  };
  for (const option of ['background', 'gradient', 'paint_mode']) widget.on(`set_${option}`, mark);
  mark();
}

/** The tag of a band, a handle or an entry is not what is drawn, so `hidden` on it would do nothing. */
export function passHiddenOn(tag: Element, widget: AuxWidget): void {
  if (widget.element === tag) return;
  const mark = (): void =>
    void widget.element?.toggleAttribute('data-aux-hidden', tag.hasAttribute('hidden'));
  new MutationObserver(mark).observe(tag, { attributeFilter: ['hidden'] });
  mark();
}
