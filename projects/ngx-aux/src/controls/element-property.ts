import { describeElement } from '../errors/wording';
import { unknownOption } from './control';

/** Reads and writes one property of an ordinary element, in the type that a device would use. */
export interface ElementProperty {
  get(): unknown;
  set(value: unknown): void;
}

const MARKUP = /^(innerHTML|outerHTML|srcdoc)$/;
const ADDRESS = /^(href|src|action|formAction|data)$/;

export function elementProperty(element: Element, name: string): ElementProperty {
  if (!(name in element)) throw unknownOption(element, name, () => propertyNames(element));
  // These would go around Angular's sanitizer.
  if (MARKUP.test(name) || element.localName === 'script') {
    throw new TypeError(
      `"${name}" of ${describeElement(element)} would run text as HTML or code. Bind "textContent" on an ordinary element, or use Angular's [${name}].`,
    );
  }
  if (name === 'value' && element.localName === 'input')
    return inputValue(element as HTMLInputElement);
  if (name === 'value' && element.localName === 'select')
    return selectValue(element as HTMLSelectElement);

  const properties = element as unknown as Record<string, unknown>;
  const isAddress = ADDRESS.test(name);
  return {
    get: () => properties[name],
    set: (value) => {
      if (isAddress && isScriptAddress(value)) {
        throw new TypeError('A "javascript:" address would run text as code. Pass a plain URL.');
      }
      properties[name] = value;
    },
  };
}

function inputValue(input: HTMLInputElement): ElementProperty {
  const isNumeric = (): boolean => input.type === 'range' || input.type === 'number';
  const get = (): unknown => {
    if (!isNumeric()) return input.value;
    return input.value === '' ? null : Number(input.value);
  };
  return {
    get,
    set: (value) => {
      // Writing even an equal value moves the caret, and turns a typed "1.0" into "1".
      if (value === get()) return;
      // A range takes infinity for no number at all, and would go to its middle.
      const isOffScale = input.type === 'range' && Math.abs(value as number) === Infinity;
      if (isOffScale) input.value = (value as number) < 0 ? input.min || '0' : input.max || '100';
      else input.value = String(value ?? '');
    },
  };
}

function selectValue(select: HTMLSelectElement): ElementProperty {
  return {
    get: () =>
      select.multiple
        ? [...select.options].filter((option) => option.selected).map((option) => option.value)
        : select.value,
    set: (value) => {
      if (!select.multiple) {
        select.value = String(value ?? '');
        return;
      }
      const chosen = [value ?? []].flat().map(String);
      for (const option of select.options) option.selected = chosen.includes(option.value);
    },
  };
}

function isScriptAddress(value: unknown): boolean {
  // Browsers skip blanks and control characters in a scheme.
  return /^javascript:/i.test(String(value).replace(/[^!-~]/g, ''));
}

function propertyNames(object: object | null): string[] {
  if (!object) return [];
  return [...Object.getOwnPropertyNames(object), ...propertyNames(Object.getPrototypeOf(object))];
}
