import { describeElement, describeValue, suggest } from '../errors/wording';
import { AuxWidget } from './aux-widget';
import { wordsOf } from './option-words';

/** Beside its words, an anchor takes percentages, and a graph's `H` a factor. */
const MEASURED = /%|^H[\d.]+$/;

/** Only warns, since another version of AUX, or a theme, may know the word. For development. */
export function warnOfUnknownWord(tag: Element, option: string, value: unknown): void {
  if (typeof value !== 'string' || value === '' || MEASURED.test(value)) return;
  const words = wordsOf(tag.localName, option);
  if (words.length === 0 || words.includes(value)) return;
  const problem = `"${option}" is one of ${words.join(', ')}, not ${describeValue(value)}.`;
  console.warn(`ngx-aux: ${describeElement(tag)}: ${problem}${suggest(value, () => words)}`);
}

/** Has a setter warn, though not again while a source repeats itself. */
export function warningOfUnknownWords(
  widget: AuxWidget,
  tag: Element,
  option: string,
  set: (value: unknown) => void,
): (value: unknown) => void {
  if (wordsOf(tag.localName, option).length === 0) return set;
  return (value) => {
    if (value !== widget.get(option)) warnOfUnknownWord(tag, option, value);
    set(value);
  };
}
