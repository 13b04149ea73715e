import { parentOf } from './ancestry';

/** Whether a `<fieldset disabled>` disables the element. As in HTML, its first legend is spared. */
export function isInDisabledFieldset(element: Node): boolean {
  const parent = parentOf(element) as HTMLFieldSetElement | null;
  if (!parent) return false;
  const disables = parent.localName === 'fieldset' && parent.disabled;
  return (
    (disables && element !== parent.querySelector(':scope > legend')) ||
    isInDisabledFieldset(parent)
  );
}
