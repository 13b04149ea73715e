import { AUX_WIDGET_NAMES } from '../../ngx-aux/src/widgets/aux-tags';
import { NEED_A_MODEL } from './every-widget';

type Options = Record<string, unknown>;

/** A tag, its options and its children. Text that starts with `js:` is code. */
export interface Sample {
  name: string;
  options: Options;
  children: Sample[];
}

/** Each group of options is given whole or not at all. The first is always given. */
type Groups = Options[];

const each = (options: Options): Groups =>
  Object.entries(options).map(([name, value]) => ({ [name]: value }));

const FORMAT = "js:(it) => Number(it).toFixed(1) + ' u'";
const SCALE = each({ gap_labels: 25, show_min: true, show_max: true, labels: FORMAT, division: 2 });
const RANGE = [{ min: -96, max: 6 }, ...each({ snap: 2, reverse: true, base: -24, step: 3 })];
const VALUE = [...RANGE, { value: -18 }];
const DIAL = [...VALUE, ...each({ angle: 200, start: 170, show_hand: false })];
const BUTTON = each({ label: 'Mute', icon: 'speaker', state: true, layout: 'vertical' });
const METER = [
  ...VALUE,
  ...SCALE,
  ...each({ layout: 'top', label: 'L', show_value: true, background: 'lime', segment: 4 }),
  { show_scale: false },
];
const LEVELS = [...METER, ...each({ show_hold: true, show_clip: true, clipping: -30, top: -6 })];
const CHART = each({ label: 'Response', label_position: 'bottom-right', show_handles: false });
const RESPONSE = [{}, ...CHART, ...each({ range_y: { min: -18, max: 18 }, db_grid: 6, depth: 90 })];
const DYNAMICS = [
  { min: -72, max: 12 },
  ...each({ threshold: -30, ratio: 3, makeup: 4, knee: 6, db_grid: 6, show_handle: false }),
];
const BUTTONS = [{ buttons: ['A', 'B', 'C'] }, ...each({ select: 1, direction: 'vertical' })];
const CONTAINER = each({ disabled: true, active: false });
const COLOUR = each({ show_rgb: false, show_apply: false });

/** By tag. Words after the tag tell several samples of it apart. */
const GROUPS: Record<string, Groups> = {
  bitstring: [{ length: 6 }, ...each({ bitstring: 37, direction: 'vertical' })],
  button: BUTTON,
  buttons: BUTTONS,
  chart: [
    { range_x: { min: 0, max: 100 }, range_y: { min: -10, max: 10 } },
    ...CHART,
    ...each({ grid_x: [{ pos: 50, label: 'half' }], handles: [{ x: 30, y: 5 }] }),
  ],
  'chart-graph': [
    { dots: [0, 40, 100].map((x) => ({ x, y: x / 20 })) },
    ...each({ mode: 'base', base: -4, color: 'red', type: 'T' }),
  ],
  'chart-handle': each({ x: 70, y: -4, label: 'H', mode: 'line-vertical', show_axis: true }),
  clock: [{ timeout: 0, time: 'js:new Date(1e12)' }, ...each({ thickness: 4, show_hours: false })],
  colorpicker: COLOUR,
  colorpickerdialog: COLOUR,
  combobox: [{ entries: ['a', 'b'] }, { value: 'b' }],
  compressor: [...DYNAMICS, ...each({ show_ratio: false, range_z: { min: 1, max: 25 } })],
  confirmbutton: [...BUTTON, { label_confirm: 'Sure?' }],
  crossover: [...RESPONSE, ...each({ leap: false, distance: 0.2 })],
  'crossover-band': each({ freq: 400, label: 'Low', lower: 'lowpass2', upper: 'highpass2' }),
  dialog: each({ x: '40px', y: '30px', anchor: 'center' }),
  drag3d: each({ x: 0.2, y: 0.6, z: 0.4 }),
  dynamics: [...DYNAMICS, { type: 'expander' }],
  equalizer: [...RESPONSE, { bands: [{ type: 'parametric', freq: 200, gain: 6, q: 2 }] }],
  'equalizer-band': [{ freq: 3000 }, ...each({ type: 'high-shelf', gain: -9, q: 2, label: 'Air' })],
  expand: each({ icon: 'arrowdown', expanded: true, show_button: false, always_expanded: true }),
  expander: [...DYNAMICS, { range: -20 }],
  fader: [
    ...VALUE,
    ...SCALE,
    ...each({ layout: 'top', label: 'Kick', show_value: true, 'scale.show_base': false }),
    ...each({ scale: 'decibel', log_factor: 2, bind_click: true }),
  ],
  fileselect: each({ accept: '.wav', multiple: true }),
  frame: each({ label: 'Inputs', disabled: true }),
  frequencyresponse: [...RESPONSE, { grid_y: [{ pos: 3, label: 'three' }] }],
  gate: [...DYNAMICS, { range: -20 }],
  gauge: [
    ...DIAL,
    ...each({
      label: { label: 'Load', pos: 90, margin: 0, align: 'inner' },
      hand: { width: 5 },
      x: 10,
      size: 80,
    }),
  ],
  icon: each({ icon: 'speaker' }),
  knob: [...DIAL, ...each({ preset: 'large', dots: [-60, -30], labels: [-90, 0] })],
  label: each({ label: 'Vocals' }),
  levelmeter: LEVELS,
  limiter: DYNAMICS,
  marquee: each({ label: 'On air', speed: 20 }),
  meter: METER,
  multimeter: [
    { min: -96, max: 6 },
    ...each({ count: 3, value: [-10, -20], labels: ['L', 'R'], layout: 'top', label: 'Bus' }),
    ...each({ show_scale: false, show_value: true, background: 'lime' }),
  ],
  navigation: [...BUTTONS, { arrows: true, auto_arrows: false }],
  notification: [{ timeout: 0 }, ...each({ icon: 'speaker', show_close: true })],
  page: each({ label: 'Aux', icon: 'speaker' }),
  pager: [
    { pages: ['One', 'Two'].map((label) => ({ label, content: `<p>${label}</p>` })) },
    ...each({ show: 1, position: 'left' }),
  ],
  pages: each({ show: 1, animation: 'vertical' }),
  panorama: each({ 'handle1.x': 30, digits: 2, range: 50 }),
  phasemeter: each({ value: 0.3, label: 'Phase', show_value: true }),
  progressbar: each({ value: 40, max: 200, label: 'Copying' }),
  reverb: each({ delay: 200, predelay: 300, rtime: 2000, rlevel: -20, gain: -6 }),
  scale: [...RANGE, ...SCALE, ...each({ layout: 'top', pointer: -12, bar: -30 })],
  scroller: each({ scroll_x: false, disabled: true }),
  select: [{}, { auto_size: true }],
  'select by index': [{ entries: ['a', 'b', 'c'] }, { selected: 1 }],
  'select by value': [{ entries: ['a', 'b', 'c'], value: 'js:"c"' }],
  'select-entry': [{ label: '48 kHz', value: 'js:48000' }],
  slider: [...VALUE, ...each({ frames: 8, alignment: 'vertical', direction: 'horizontal' })],
  spread: [
    ...RANGE,
    { lower: -60, upper: -12 },
    ...each({ layout: 'top', label: 'Window', show_valuelower: true }),
  ],
  state: each({ state: 0.5, color: 'red' }),
  toggle: [
    ...BUTTON,
    { label: 'M', label_active: 'Muted' },
    { icon: 'speaker', icon_active: 'mute' },
  ],
  value: each({ value: 12.5, readonly: true, format: FORMAT, size: 8, placeholder: 'Gain' }),
  valuebutton: [...VALUE, ...each({ label: 'Gain', icon: 'speaker', direction: 'vertical' })],
  valueknob: [...VALUE, ...each({ label: 'Pan', layout: 'left', 'knob.preset': 'small' })],
  virtualtreeentry: each({ label: 'Group', collapsable: true, odd: true }),
};

/** The tags that need a certain parent, or that a parent is tried with. */
const CHILDREN: Record<string, string[]> = {
  chart: ['chart-graph', 'chart-handle'],
  crossover: ['crossover-band'],
  equalizer: ['equalizer-band'],
  notifications: ['notification'],
  pages: ['page', 'page'],
  root: ['meter'],
  scroller: ['label'],
  select: ['select-entry', 'select-entry'],
};

function sampleOf(name: string, random: () => number): Sample {
  const groups = (GROUPS[name] ?? CONTAINER).filter((_, index) => !index || random() < 0.6);
  const options = Object.entries(Object.assign({}, ...groups))
    .map((option) => ({ option, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ option }) => option);
  const children = (CHILDREN[name] ?? []).map((child) => sampleOf(child, random));
  return { name, options: Object.fromEntries(options), children };
}

/** Every tag that can be drawn, with some of its options in a random order. */
export function samplesOf(random: () => number): Sample[] {
  const inParents = /^(chart-|.*-band$|notification$|page$|scrollhide$|select-entry$)/;
  return [...new Set([...AUX_WIDGET_NAMES, ...Object.keys(GROUPS)])]
    .filter((name) => !NEED_A_MODEL.includes(name) && !inParents.test(name))
    .map((name) => sampleOf(name, random));
}

const quoted = (text: string) => `"${text.replaceAll('"', '&quot;')}"`;

/** How one option is written in a tag. */
export type Writing = (name: string, value: unknown) => string;

export const asAttribute: Writing = (name, value) =>
  `${name}=${quoted(typeof value === 'object' ? `json:${JSON.stringify(value)}` : String(value))}`;

/** The component needs a pure `evaluated`. */
export const asBinding: Writing = (name, value) => {
  const code = /^js:(.*)/.exec(String(value))?.[1] ?? JSON.stringify(value);
  return `[${name}]=${quoted(`evaluated(${JSON.stringify(code)})`)}`;
};

export function markupOf({ name, options, children }: Sample, write: Writing): string {
  const written = Object.entries(options).map(([option, value]) => write(option, value));
  const inside = children.map((child) => markupOf(child, write)).join('');
  const [tag] = name.split(' ');
  return `<aux-${tag} ${written.join(' ')}>${inside}</aux-${tag}>`;
}
