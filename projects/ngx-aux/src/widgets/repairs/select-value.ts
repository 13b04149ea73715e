import { SelectWidget } from '../select-widget';

/** AUX goes on showing the old entry when it is given a value that no entry has. */
export function setSelectValue(select: SelectWidget, value: unknown): void {
  if (select.indexByValue(value) < 0) select.set('selected', -1);
  select.set('value', value);
}
