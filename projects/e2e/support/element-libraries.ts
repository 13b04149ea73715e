import { Page } from '@playwright/test';

const NAMES = ['mic', 'line', 'usb'];
const each = (entry: (name: string) => string) => NAMES.map(entry).join('');

/** One library's controls, as templates. `$` stands for the attributes that a test adds. */
export interface Library {
  /** The file of `stage/extras` that defines them. */
  extra?: string;
  slider: string;
  switch: [template: string, option: string];
  select: string;
  radios: string;
  number: string;
}

export const LIBRARIES: Record<string, Library> = {
  HTML: {
    slider: '<input type="range" $ />',
    switch: ['<input type="checkbox" role="switch" $ />', 'checked'],
    select: `<select $>${each((it) => `<option>${it}</option>`)}</select>`,
    radios: `<fieldset $>${each((it) => `<label><input type="radio" name="in" value="${it}" />${it}</label>`)}</fieldset>`,
    number: '<input type="number" $ />',
  },
  'Web Awesome': {
    extra: 'web-awesome',
    slider: '<wa-slider $ />',
    switch: ['<wa-switch $>Mute</wa-switch>', 'checked'],
    select: `<wa-select $>${each((it) => `<wa-option value="${it}">${it}</wa-option>`)}</wa-select>`,
    radios: `<wa-radio-group $>${each((it) => `<wa-radio value="${it}">${it}</wa-radio>`)}</wa-radio-group>`,
    number: '<wa-number-input $ />',
  },
  'Material Web': {
    extra: 'material',
    slider: '<md-slider $ />',
    switch: ['<md-switch $ />', 'selected'],
    select: `<md-outlined-select $>${each((it) => `<md-select-option value="${it}"><div slot="headline">${it}</div></md-select-option>`)}</md-outlined-select>`,
    radios: `<div role="radiogroup" $>${each((it) => `<label><md-radio name="in" value="${it}" />${it}</label>`)}</div>`,
    number: '<md-outlined-text-field type="number" $ />',
  },
  Vaadin: {
    extra: 'vaadin',
    slider: '<vaadin-slider $ />',
    switch: ['<vaadin-switch label="Mute" $ />', 'checked'],
    select: `<vaadin-select [items]="[${each((it) => `{ label: '${it}', value: '${it}' },`).slice(0, -1)}]" $ />`,
    radios: `<vaadin-radio-group $>${each((it) => `<vaadin-radio-button value="${it}" label="${it}" />`)}</vaadin-radio-group>`,
    number: '<vaadin-number-field $ />',
  },
};

/** What the browser's accessibility tree has for the control: what is on show, whatever its properties say. */
export async function onShow(page: Page): Promise<unknown> {
  const devtools = await page.context().newCDPSession(page);
  const { nodes } = await devtools.send('Accessibility.getFullAXTree');
  await devtools.detach();
  const having = (roles: RegExp) =>
    nodes.filter(({ role, ignored }) => !ignored && roles.test(role?.value));
  const isChecked = ({ properties }: (typeof nodes)[0]) =>
    properties?.find(({ name }) => name === 'checked')?.value.value === 'true';
  const [[toggle], [valued], radios] = [
    /^switch$/,
    /^(slider|spinbutton|combobox)$/,
    /^radio$/,
  ].map(having);
  if (toggle) return isChecked(toggle);
  if (radios.length > 0) return radios.find(isChecked)?.name?.value.trim();
  // Vaadin's select is a button, named by its choice.
  const value = valued ? valued.value?.value : having(/^button$/)[0].name?.value;
  return typeof value === 'string' ? value.trim() : value;
}
