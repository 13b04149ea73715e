import { InternalElement } from '../aux-internals';

/** Text that does no harm even if AUX meets it in a copy of the element, and runs it. */
export const HARMLESS = /^[\w .+-]*$/;

/** Shows a bound attribute in the DOM, for style sheets, without AUX reading it. */
export function mirrorAttribute(element: InternalElement, name: string, text: string | null): void {
  const read = element._auxAttributeChanged;
  element._auxAttributeChanged = () => undefined;
  if (text !== null && HARMLESS.test(text)) element.setAttribute(name, text);
  else element.removeAttribute(name);
  element._auxAttributeChanged = read;
}
