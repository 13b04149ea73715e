import { Misfit, fitAnything, fitBoolean, fitNumber, fitText, isNothing } from '../controls/fit';
import { AuxWidget } from './aux-widget';
import { isSelect, isSelectEntry } from './select-widget';

/** The numbers that set how a widget behaves, and so move nothing if they return to their default. */
const SETTING = /^(st|snap|shift|fall|gap|seg|hold|timeout|clipping|db_|size|angle)/;

/** Fits a value to one option, by its type in AUX's table, such as `number|array`. */
export function fitOption(
  widget: AuxWidget,
  option: string,
  value: unknown,
  isOwn?: boolean,
): unknown {
  const type = widget.getOptionType(option) ?? 'any';
  const takes = (kinds: RegExp): boolean => kinds.test(type);
  const [takesNumber, takesBoolean] = [takes(/number|int/), takes(/bool/)];
  // An entry may stand for anything, even an observable.
  if (option === 'value' && standsForEntry(widget, value)) return value;
  if (takes(/mixed|any|object|[A-Z]/)) return fitAnything(value);

  if (isNothing(value)) {
    if (!(takesNumber || takesBoolean) || mayBeNone(widget, option, takesBoolean)) return value;
  } else if (typeof value === 'object' || typeof value === 'function') {
    if (takes(/array|function/)) return takesNumber ? fitReadings(value) : fitAnything(value);
    if (takes(/string/) && typeof value === 'object') return fitText(value);
  } else if (isLeftOut(widget, option, value) || takes(/string/)) {
    if (!Number.isNaN(value)) return value;
  }

  if (takesBoolean && (!takesNumber || typeof value === 'boolean')) {
    if (!takes(/string/)) return fitBoolean(value, option, isOwn);
  } else if (takesNumber) {
    return fitNumber(value);
  }
  return new Misfit(takes(/string/) ? 'text' : `a value of type ${type}`);
}

function standsForEntry(widget: AuxWidget, value: unknown): boolean {
  return isSelect(widget) ? widget.indexByValue(value) >= 0 : isSelectEntry(widget);
}

/** Whether the default says "none", or is a setting. Any other is a position that nobody chose. */
function mayBeNone(widget: AuxWidget, option: string, takesBoolean: boolean): boolean {
  if (/^(value|state|expanded)$/.test(option)) return false;
  const usual = widget.getDefault(option);
  const saysNone = usual === false || usual === -1 || typeof usual === 'object';
  return takesBoolean || saysNone || SETTING.test(option);
}

/**
 * AUX's tables leave out the `false` that stands for none, and the words of a spread's `direction`
 * and an equalizer's `scale`.
 */
function isLeftOut(widget: AuxWidget, option: string, value: unknown): boolean {
  if (value !== false) return /^(direction|scale)$/.test(option) && typeof value === 'string';
  return (
    /base$|\./.test(option) || (typeof widget.getDefault(option) !== 'number' && option !== 'value')
  );
}

/** A number for each channel, or the bits of a bit string. */
function fitReadings(value: object): unknown {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return fitNumber(value);
  const given = Array.from(value as unknown[]);
  const fitted = given.map((it) => (typeof it === 'boolean' ? it : fitNumber(it)));
  if (fitted.some((it) => it instanceof Misfit)) return new Misfit('a list of numbers');
  return fitted.every((it, index) => it === given[index]) ? value : fitted;
}
