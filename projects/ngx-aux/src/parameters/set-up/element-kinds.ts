// These go by tags, since an element may not be defined yet, and on a server never is.
import { isRadioGroup } from '../../controls/elements/choices';

const MAIN_OPTIONS: readonly (readonly [tag: RegExp, option: string])[] = [
  [/^aux-(toggle|button|state)$/, 'state'],
  [/^aux-(label|marquee)$/, 'label'],
  [/^aux-(buttons|navigation)$/, 'select'],
  [/^aux-page[rs]$/, 'show'],
  [/^aux-expand$/, 'expanded'],
  [/^aux-bitstring$/, 'bitstring'],
  [/^md-switch$/, 'selected'],
  [/-(checkbox|switch)$/, 'checked'],
  [/-|^(input|select|textarea|output|meter|progress)$/, 'value'],
];

const DISPLAY = /^(aux-(\w*meter|gauge|progressbar|state|label|marquee)|meter|progress|output)$/;

/** The option that `auxParameter` binds unless it is told another. */
export function mainOptionOf(element: Element): string {
  const { localName, type } = element as HTMLInputElement;
  if (localName === 'input' && (type === 'checkbox' || type === 'radio')) return 'checked';
  if (isRadioGroup(element)) return 'value';
  return MAIN_OPTIONS.find(([tag]) => tag.test(localName))?.[1] ?? 'textContent';
}

/** Whether the user has no way to change this option. */
export function isDisplay(element: Element, option: string): boolean {
  return DISPLAY.test(element.localName) || /^(label|textContent)$/.test(option);
}
