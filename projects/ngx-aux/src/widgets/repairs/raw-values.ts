import { AuxWidget } from '../aux-widget';
import { snapped } from '../ranges';

/**
 * Has a fader or a knob keep the value that it shows, as in AUX 1.2. Later ones keep 5.625 where
 * they show 6, and every listener would hear another value than the device gets.
 */
export function keepValueAsShown(widget: AuxWidget): void {
  if (!keepsRawValue(widget)) return;
  const { set } = widget;
  const asShown = (value: unknown): unknown =>
    typeof value === 'number' ? snapped(widget, 'value', value) : value;
  widget.set = (option, value): unknown =>
    set.call(widget, option, option === 'value' ? asShown(value) : value);
  const first = widget.get('value');
  if (asShown(first) !== first) widget.set('value', first);
}

/** Those that do have a `userset` of their own, which snaps the value for their events alone. */
function keepsRawValue(widget: AuxWidget): boolean {
  let owners = 0;
  for (let it = Object.getPrototypeOf(widget); it; it = Object.getPrototypeOf(it)) {
    if (Object.hasOwn(it, 'userset')) owners++;
  }
  return owners > 1;
}
