import { InternalElement, InternalWidgetClass } from '../aux-internals';
import { parseAttribute } from './attribute-value';
import { withOpenRange } from './open-range';

type Options = Record<string, unknown>;

/**
 * The options that a widget is built with. AUX builds nothing if it cannot read one attribute, and
 * it cannot read a select's plain `value="a"`. Here each attribute stands or falls alone.
 */
export function staticOptions(
  element: InternalElement,
  widgetClass: InternalWidgetClass,
  report: (problem: string) => void,
): Options {
  const { auxOptions } = Object.getPrototypeOf(element) as InternalElement;
  const attributes = element._auxAttributes;
  const options: Options = {};
  for (const [name, text] of attributes) {
    element._auxAttributes = new Map([[name, text]]);
    try {
      Object.assign(options, auxOptions.call(element, widgetClass));
    } catch {
      const type = widgetClass.getOptionTypes()[name];
      if (type?.includes('mixed')) options[name] = parseAttribute(text, type);
      else report(`AUX cannot read ${name}="${text}" as ${type}. Correct it, or bind [${name}].`);
    }
  }
  element._auxAttributes = attributes;
  return withOpenRange(options, widgetClass.getDefaultOptions());
}
