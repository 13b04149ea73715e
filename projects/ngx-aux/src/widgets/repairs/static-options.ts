import { parseAttribute } from '../attribute-value';
import { InternalElement, InternalWidgetClass } from '../aux-internals';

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

/** A static `min` may lie above the default `max`, while the real one is still to be bound. */
function withOpenRange(options: Options, defaults: Options): Options {
  // A widget that leaves its range to a child has no defaults of its own.
  const { min = 0, max = 1 } = { ...defaults, ...options };
  if (typeof min !== 'number' || typeof max !== 'number' || min < max) return options;
  if (!('max' in options)) return 'min' in options ? { ...options, max: min + 1 } : options;
  return 'min' in options ? options : { ...options, min: max - 1 };
}
