import { fitText } from '../fit';
import { ElementProperty, Properties } from './property';

const WAS_SET = Symbol();

type Radio = Properties & { [WAS_SET]?: boolean };

export function selectValue(select: HTMLSelectElement): ElementProperty {
  return {
    get: () =>
      select.multiple
        ? [...select.options].filter((option) => option.selected).map((option) => option.value)
        : select.value,
    fit: (value) => (select.multiple && Array.isArray(value) ? value : fitText(value)),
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

export function isRadio(element: Element): boolean {
  const isNative = (element as Properties)['type'] === 'radio';
  return isNative || (element.localName.endsWith('-radio') && 'checked' in element);
}

/** HTML and Material have no element for a group of radio buttons, so the one around them serves. */
export function isRadioGroup(element: Element): boolean {
  const isGroup = element.localName === 'fieldset' || element.getAttribute('role') === 'radiogroup';
  return isGroup && !('value' in element);
}

export function radioGroupValue(group: Element): ElementProperty {
  return {
    get: () => radiosIn(group).find((radio) => radio['checked'])?.['value'] ?? null,
    fit: fitText,
    set: (value) => {
      for (const radio of radiosIn(group))
        radio['checked'] = radio['value'] === String(value ?? NaN);
    },
  };
}

/** Checking one radio button unchecks another in silence. Taking that back must check it again. */
export function radioChecked(radio: Radio, plain: ElementProperty): ElementProperty {
  return {
    ...plain,
    set: (isChecked) => {
      const wasChecked = radio['checked'];
      plain.set(isChecked);
      if (wasChecked && !isChecked && !radio[WAS_SET] && radio['name']) {
        const others = radiosIn(
          (radio['form'] as Element | null) ?? (radio.getRootNode() as Element),
        );
        const before = others.find((it: Radio) => it[WAS_SET] && it['name'] === radio['name']);
        if (before) before['checked'] = true;
      }
      radio[WAS_SET] = Boolean(isChecked);
    },
  };
}

function radiosIn(root: Element): Properties[] {
  return [...root.querySelectorAll<Properties>('*')].filter(isRadio);
}
