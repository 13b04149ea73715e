import { InternalElement, InternalWidgetClass } from '../aux-internals';
import { warnOfUnknownWord } from '../unknown-words';
import { parseAttribute } from './attribute-value';
import { withOpenRange } from './open-range';

declare const ngDevMode: unknown;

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
  const options = [...element._auxAttributes].map(([name, text]) =>
    readAttribute(element, widgetClass, [name, text], report),
  );
  return withOpenRange(Object.assign({}, ...options), widgetClass.getDefaultOptions());
}

/** The option that the application's own attribute stands for, if it can be read. It may be code. */
export function readAttribute(
  element: InternalElement,
  widgetClass: InternalWidgetClass,
  [name, text]: [name: string, text: string],
  report: (problem: string) => void,
): Options {
  const { auxOptions } = Object.getPrototypeOf(element) as InternalElement;
  const attributes = element._auxAttributes;
  element._auxAttributes = new Map([[name, text]]);
  try {
    const options = auxOptions.call(element, widgetClass);
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      warnOfUnknownWord(element, name, options[name]);
    }
    return options;
  } catch {
    const type = widgetClass.getOptionTypes()[name];
    if (type?.includes('mixed')) return { [name]: parseAttribute(text, type) };
    let problem = `AUX cannot read ${name}="${text}" as ${type}.`;
    if (typeof ngDevMode === 'undefined' || ngDevMode) problem += ` Correct it, or bind [${name}].`;
    report(problem);
    return {};
  } finally {
    element._auxAttributes = attributes;
  }
}

/** What a server writes for a static attribute: in the browser, AUX may read it before we can help. */
export function readableByAux(tag: string, name: string, text: string): string {
  const isEntryValue = name === 'value' && /^aux-select(-entry)?$/.test(tag);
  const hasFormat = /^(js|javascript|json|html|string|number|int(eger)?|bool(ean)?|array):/.test(
    text,
  );
  return isEntryValue && !hasFormat ? `string:${text}` : text;
}
