import { asNumber } from '../../values/as-number';
import { Misfit, fitNumber, isNothing } from '../fit';
import { ElementProperty, Properties } from './property';

export function isNumberField(element: Element): boolean {
  return (
    (element as Properties)['type'] === 'number' || /-number-(field|input)$/.test(element.localName)
  );
}

/** An infinity goes to the element's end. A native range would take it for no number, and go to its middle. */
export function withinEnds(element: Element, value: number | Misfit): number | Misfit {
  if (value !== Infinity && value !== -Infinity) return value;
  const end = asNumber((element as Properties)[value < 0 ? 'min' : 'max']);
  if (Number.isFinite(end)) return end;
  if (isNumberField(element)) return new Misfit('a finite number');
  return element.localName === 'input' ? (value < 0 ? 0 : 100) : value;
}

export function inputValue(input: HTMLInputElement, plain: ElementProperty): ElementProperty {
  const isNumeric = (): boolean => input.type === 'range' || input.type === 'number';
  const get = (): unknown => {
    if (!isNumeric()) return input.value;
    return input.value === '' ? null : Number(input.value);
  };
  return {
    get,
    fit: (value) => {
      if (!isNumeric()) return plain.fit(value);
      return input.type === 'number' && isEmpty(value) ? null : withinEnds(input, fitNumber(value));
    },
    set: (value) => {
      // Writing even an equal value moves the caret, and turns a typed "1.0" into "1".
      if (value !== get() || input.validity.badInput) input.value = String(value ?? '');
    },
  };
}

/** A custom number field holds text. Once it has been given a number, it gives numbers too. */
export function numberFieldValue(field: Properties): ElementProperty {
  let givesNumbers = false;
  const get = (): unknown => {
    const text = field['value'];
    if (!givesNumbers) return text;
    return isEmpty(text) ? null : Number(text);
  };
  return {
    get,
    fit: (value) => {
      if (isEmpty(value)) return value;
      const number = withinEnds(field, fitNumber(value));
      return typeof value === 'string' && number === Number(value) ? value : number;
    },
    set: (value) => {
      givesNumbers ||= typeof value === 'number';
      field['value'] = typeof field['value'] === 'number' ? value : String(value ?? '');
    },
  };
}

/** Whether a key's step outwards, from a value beyond the range, has come back to the range's end. */
export function stepsBackwards(element: Element, key = '', from: unknown, to: unknown): boolean {
  const [before, after] = [asNumber(from), asNumber(to)];
  const { min, max } = element as Properties;
  if (/Up|Right|End/.test(key)) return after < before && after === asNumber(max);
  return /Down|Left|Home/.test(key) && after > before && after === asNumber(min);
}

/** Where the browser's language has a decimal point, it would drop the comma and make -35 of `-3,5`. */
export function takeDecimalComma(event: InputEvent): void {
  const field = event.composedPath()[0] as HTMLInputElement;
  const { data, cancelable } = event;
  if (field.type !== 'number' || !cancelable || !/^[^,.]*,[^,.]*$/.test(data ?? '')) return;
  event.preventDefault();
  // A number field has no other way to its caret.
  field.ownerDocument.execCommand('insertText', false, data?.replace(',', '.'));
}

function isEmpty(value: unknown): boolean {
  return isNothing(value) || value === '';
}
