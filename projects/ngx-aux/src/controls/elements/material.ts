import { ElementProperty, Properties } from './property';

/**
 * Material Web's switch and slider hide a native input, and leave it behind when they are set. The
 * switch then loses the next click, and the slider stays where an earlier limit has clipped it.
 */
export function keepingInputCurrent(
  element: Properties,
  name: string,
  plain: ElementProperty,
): ElementProperty {
  const subject = `${element.localName} ${name}`;
  if (subject !== 'md-switch selected' && subject !== 'md-slider value') return plain;
  return {
    ...plain,
    set: (value) => {
      plain.set(value);
      const input = element.shadowRoot?.querySelector('input');
      if (input && name === 'selected') input.checked = Boolean(value);
      else if (input) (element['requestUpdate'] as (name: string) => void).call(element, name);
    },
  };
}
