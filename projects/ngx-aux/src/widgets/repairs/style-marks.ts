import { AuxWidget } from '../aux-widget';
import { OptionWriter } from '../option-writer';

// What a style sheet cannot tell from AUX's own markup. Without one, none of this changes a look.

/** A meter paints its colour on a canvas, and is black or invisible without one. */
export function markColouredMeter(widget: AuxWidget): void {
  if (!widget.getOptionType('gradient')) return;
  const isSet = (option: string): boolean =>
    Boolean(widget.get(option)) && widget.get(option) !== widget.getDefault(option);
  const colours = ['background', 'gradient', 'paint_mode'];
  const mark = (): void =>
    void widget.element.toggleAttribute('data-aux-coloured', colours.some(isSet));
  for (const option of colours) widget.on(`set_${option}`, mark);
  mark();
  if (widget.getDefault('foreground') !== 'transparent') return;
  // Now styles are up to date, and cost nothing to read.
  widget.on('resize', () => void (isSet('foreground') || isSet('paint_mode') || cover(widget)));
}

/** After AUX 1.2, nothing covers the bar above the level unless `foreground` is given. */
function cover(meter: AuxWidget): void {
  const colour = getComputedStyle(meter.element).getPropertyValue('--ngx-aux-meter-cover');
  if (colour && !OptionWriter.of(meter).isGiven('foreground')) meter.set('foreground', colour);
}

/** The tag of a band, a handle or an entry is not what is drawn, so `hidden` on it would do nothing. */
export function passHiddenOn(tag: Element, widget: AuxWidget): void {
  if (widget.element === tag) return;
  const mark = (): void =>
    void widget.element?.toggleAttribute('data-aux-hidden', tag.hasAttribute('hidden'));
  new MutationObserver(mark).observe(tag, { attributeFilter: ['hidden'] });
  mark();
}
