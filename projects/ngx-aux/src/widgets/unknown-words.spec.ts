import { Subject } from 'rxjs';
import '../../spec-support/aux';
import { mount } from '../../spec-support/mount';
import { AUX_WIDGET_NAMES } from './aux-tags';
import { optionTypesOf } from './aux-widget';
import { wordsOf } from './option-words';

let warnings: string[];
beforeEach(() => {
  warnings = [];
  jest.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
});
afterEach(() => jest.restoreAllMocks());

test.each([
  'layout="rigth"',
  `[layout]="'rigth'"`,
  `[attr.layout]="'rigth'"`,
  `[auxBind]="{ layout: 'rigth' }"`,
])('%s warns with the nearest word, and is set all the same', (given) => {
  const { widget, errors } = mount(`<aux-valueknob id="pan" ${given} />`);
  expect(warnings).toEqual([
    'ngx-aux: <aux-valueknob id="pan">: "layout" is one of horizontal, vertical, left, right, not "rigth". Did you mean "right"?',
  ]);
  expect(widget().get('layout')).toBe('rigth');
  expect(errors).toEqual([]);
});

test('a word of another widget is unknown too', () => {
  mount('<aux-fader layout="vertical" />');
  expect(warnings).toEqual([expect.stringContaining('one of left, right, top, bottom')]);
});

test('the options of parts and of bands are checked', () => {
  mount(`<aux-valueknob [auxAssign]="{ 'knob.direction': 'round' }" />
    <aux-equalizer><aux-equalizer-band [mode]="'line'" /></aux-equalizer>`);
  expect(warnings).toEqual([
    expect.stringContaining('"knob.direction"'),
    expect.stringContaining('<aux-equalizer-band>: "mode"'),
  ]);
});

test('a source that repeats an unknown word warns once', () => {
  const words = new Subject<string>();
  mount('<aux-toggle [auxBind]="{ layout: words }" />', { words });
  for (const word of ['diagonal', 'diagonal', 'vertical']) words.next(word);
  expect(warnings).toHaveLength(1);
});

test('known words, measures, free text and other types pass in silence', () => {
  const { errors, widget } = mount(`
    <aux-fader layout="top" scale="decibel" [auxAssign]="{ 'scale.layout': 'bottom' }" />
    <aux-knob [scale]="[0, 1, 0, 1]" label="left" /><aux-value type="password" />
    <aux-dialog anchor="25% 75%" /><aux-chart><aux-chart-graph type="H3" /></aux-chart>
    <aux-equalizer [scale]="'linear'" />`);
  expect([...warnings, ...errors]).toEqual([]);
  expect(widget('aux-equalizer').get('scale')).toBe('linear');
});

test("each default of AUX's is among its option's words", () => {
  // jsdom lacks what a scroll area needs.
  const names = AUX_WIDGET_NAMES.filter((it) => it !== 'scrollarea');
  const tags = names.map((it) => `aux-${it}`).filter((it) => customElements.get(it));
  const defaults = tags.flatMap((tag) => {
    const { auxWidget } = new (customElements.get(tag) as any)();
    return Object.keys(optionTypesOf(auxWidget))
      .map((option) => ({ tag, option, usual: auxWidget.get(option), words: wordsOf(tag, option) }))
      .filter(({ usual, words }) => typeof usual === 'string' && words.length > 0);
  });
  expect(defaults.length).toBeGreaterThan(70);
  expect(defaults.filter(({ usual, words }) => !words.includes(usual))).toEqual([]);
});
