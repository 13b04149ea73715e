/** The option that holds a widget's value, where that is not `value`. */
export const MAIN_OPTIONS: Readonly<Record<string, string | undefined>> = {
  'aux-bitstring': 'bitstring',
  'aux-buttons': 'select',
  'aux-colorpicker': 'hex',
  'aux-expand': 'expanded',
  'aux-fileselect': 'files',
  'aux-navigation': 'select',
  'aux-pager': 'show',
  'aux-toggle': 'state',
};

/** Selects each widget that has a main option, where it has this attribute. */
export function controlsWith(attribute: string): string {
  return (
    `aux-bitstring[${attribute}], aux-buttons[${attribute}], aux-colorpicker[${attribute}], ` +
    `aux-combobox[${attribute}], aux-expand[${attribute}], aux-fader[${attribute}], ` +
    `aux-fileselect[${attribute}], aux-knob[${attribute}], aux-navigation[${attribute}], ` +
    `aux-pager[${attribute}], aux-select[${attribute}], aux-slider[${attribute}], ` +
    `aux-toggle[${attribute}], aux-value[${attribute}], aux-valuebutton[${attribute}], ` +
    `aux-valueknob[${attribute}]`
  );
}
