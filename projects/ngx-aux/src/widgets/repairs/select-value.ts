import { asNumber } from '../../values/as-number';
import { SelectWidget } from '../select-widget';

/** AUX goes on showing the old entry when it is given a value that no entry has. */
export function setSelectValue(select: SelectWidget, value: unknown): void {
  const entryValue = select.indexByValue(value) < 0 ? sameNumberIn(select, value) : value;
  if (select.indexByValue(entryValue) < 0) select.set('selected', -1);
  select.set('value', entryValue);
}

/** `"48000"` finds the entry 48000, and the reverse. */
function sameNumberIn(select: SelectWidget, value: unknown): unknown {
  const values = select.entries.map((entry) => entry.get('value'));
  return values.find((it) => asNumber(it) === asNumber(value)) ?? value;
}
