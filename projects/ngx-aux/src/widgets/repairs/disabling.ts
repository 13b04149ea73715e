import { Subscription } from 'rxjs';
import { Control } from '../../controls/control';
import { widgetOf } from '../aux-widget';

/** Disables a control until the subscription ends. */
export function disable(element: Element, control: Control, option: string): Subscription {
  const { set } = control.option('disabled');
  set(true);
  const disabled = new Subscription(() => set(false));
  if (!element.localName.startsWith('aux-')) return disabled;

  // A disabled AUX widget ignores the pointer, but it still takes the focus and the keys.
  disabled.add(control.option(option).attempts().subscribe());
  const tabindex = control.option('tabindex');
  const before = widgetOf(element)?.get('tabindex');
  tabindex.set(-1);
  disabled.add(() => tabindex.set(before, true));
  return disabled;
}
