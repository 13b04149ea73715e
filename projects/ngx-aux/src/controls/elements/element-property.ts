import { describeElement } from '../../errors/wording';
import { asBoolean } from '../../values/as-number';
import { unknownOption } from '../control';
import { Misfit, OFF_WORD, STATE, fitNumber, fitType, isNothing } from '../fit';
import { isRadio, isRadioGroup, radioChecked, radioGroupValue, selectValue } from './choices';
import { keepingInputCurrent } from './material';
import { inputValue, isNumberField, numberFieldValue, withinEnds } from './numbers';
import { ElementProperty, Properties } from './property';

declare const ngDevMode: unknown;

const MARKUP = /^(innerHTML|outerHTML|srcdoc)$/;
const ADDRESS = /^(href|src|action|formAction|data)$/;

/** Throws if the element has no such property, or if it would run text. */
export function elementProperty(element: Element, name: string): ElementProperty {
  if (name === 'value' && isRadioGroup(element)) return radioGroupValue(element);
  if (!(name in element)) throw unknownOption(element, name, element);
  // These would go around Angular's sanitizer.
  if (MARKUP.test(name) || element.localName === 'script') {
    const remedy =
      typeof ngDevMode === 'undefined' || ngDevMode
        ? ` Bind "textContent" on an ordinary element, or use Angular's [${name}].`
        : '';
    throw new TypeError(
      `"${name}" of ${describeElement(element)} would run text as HTML or code.${remedy}`,
    );
  }
  const plain = keepingInputCurrent(
    element as Properties,
    name,
    plainProperty(element as Properties, name),
  );
  if (name === 'checked' && isRadio(element)) return radioChecked(element as Properties, plain);
  if (name !== 'value') return plain;
  if (element.localName === 'input') return inputValue(element as HTMLInputElement, plain);
  if (element.localName === 'select') return selectValue(element as HTMLSelectElement);
  return isNumberField(element) ? numberFieldValue(element as Properties) : plain;
}

function plainProperty(element: Properties, name: string): ElementProperty {
  const isAddress = ADDRESS.test(name);
  let hasBeenNull = false;
  const get = (): unknown => {
    hasBeenNull ||= element[name] === null;
    return element[name];
  };
  return {
    get,
    fit: (value, isOwn) => {
      const type = typeOf(element, name, get());
      const isNeeded = type === 'number' || /^(checked|selected)$/.test(name);
      if (isNothing(value) && (hasBeenNull || !isNeeded)) return value;
      if (type === 'number' && name === 'value') return withinEnds(element, fitNumber(value));
      const fitted = fitType(type, value, name, isOwn);
      const isChanged =
        fitted instanceof Misfit || (type === 'boolean' && asBoolean(value) === undefined);
      return isChanged && mayTakeOtherType(element, name, value) ? value : fitted;
    },
    set: (value) => {
      if (isAddress && isScriptAddress(value)) {
        throw new TypeError('A "javascript:" address would run text as code. Pass a plain URL.');
      }
      element[name] = value;
      // A choice whose entries are text has found none for this number.
      const isLost = name === 'value' && typeof value === 'number' && (get() ?? '') === '';
      if (isLost) element[name] = String(value);
    },
  };
}

/** A property has no declared type, unless Lit knows it. So its present value has to tell. */
function typeOf(element: Properties, name: string, current: unknown): string {
  // As text, these would quietly fall back to 0 and 100.
  if (element['type'] === 'range' && /^(min|max)$/.test(name)) return 'number';
  return isNothing(current) ? (declaredType(element, name) ?? 'unknown') : typeof current;
}

function declaredType(element: Element, name: string): string | undefined {
  const { elementProperties } = element.constructor as {
    elementProperties?: Map<string, { type?: { name?: string } }>;
  };
  return elementProperties?.get(name)?.type?.name?.toLowerCase();
}

/** A custom element's own setting may start as 0 and later be "auto", or take a stream. */
function mayTakeOtherType(element: Element, name: string, value: unknown): boolean {
  const isCustom = element.localName.includes('-') && !(name in HTMLElement.prototype);
  const isDeclared = /number|boolean|string/.test(declaredType(element, name) ?? '');
  const isJunk = !value || (typeof value === 'string' && OFF_WORD.test(value));
  return isCustom && !isDeclared && !isJunk && !STATE.test(name) && !/^(min|max|step)$/.test(name);
}

function isScriptAddress(value: unknown): boolean {
  // Browsers skip blanks and control characters in a scheme.
  return /^javascript:/i.test(String(value).replace(/[^!-~]/g, ''));
}
