// Every widget that can be moved, for the sweep in small-moves.e2e.ts.

export interface Movable {
  /** `range()` in it gives the options of the range. */
  template(directives: string): string;
  readonly option: string;
  /** What the pointer takes hold of. */
  readonly handle: string;
  /** The way on the screen that leads to `max`, unless the range is reversed. None if it has no drag. */
  readonly way?: [number, number];
  /** Runs in the page, and gives the length of the travel in px. */
  travel(): number;
  readonly keys?: boolean;
  /** The wheel's delta that leads to `max`. On a chart, that is so even if the range is reversed. */
  readonly wheel?: number;
  /** False where Shift makes no difference to a drag. */
  readonly shift?: false;
}

const ranged = (tag: string, more: string) => (directives: string) =>
  `<${tag} ${more} [auxAssign]="range()" ${directives} />`;

const dial = (tag: string, handle: string, more = ''): Movable => ({
  template: ranged(tag, `style="width: 100px; height: 100px" ${more}`),
  ...{ option: 'value', handle, way: [0, -1], keys: true, wheel: -100 },
  travel: () => 300,
});

const inChart = (chart: string, tag: string, axis: string, more: string) => (directives: string) =>
  `<${chart} style="width: 500px; height: 400px" [range_${axis}]="range()"><${tag} ${more} ${directives} /></${chart.split(' ')[0]}>`;

const CHART = { handle: '.aux-charthandle .aux-handle', shift: false } as const;

export const MOVABLES: Record<string, Movable> = {
  'a fader': {
    template: ranged('aux-fader', 'show_scale="false"'),
    ...{ option: 'value', handle: '.aux-handle', way: [0, -1], keys: true, wheel: -100 },
    travel: () => {
      const handle = document.querySelector<HTMLElement>('.aux-handle')!;
      return handle.parentElement!.clientHeight - handle.offsetHeight;
    },
  },
  "a spread's upper end": {
    template: ranged('aux-spread', 'show_scale="false" style="width: 500px" [lower]="-1e6"'),
    ...{ option: 'upper', handle: '.aux-upper', way: [1, 0], keys: true },
    travel: () => kit.widget('aux-spread').get('basis'),
  },
  'a knob': dial('aux-knob', 'svg', 'base="0"'),
  'a value knob with a straight drag': dial(
    'aux-valueknob',
    'svg',
    'base="0" direction="vertical"',
  ),
  'a value button': dial('aux-valuebutton', '.aux-label', 'label="Send" show_scale="false"'),
  'a slider': dial('aux-slider', 'aux-slider'),
  "a chart handle's x": {
    template: inChart(
      'aux-chart [range_y]="{ min: 0, max: 1 }"',
      'aux-chart-handle',
      'x',
      'y="0.5"',
    ),
    ...{ ...CHART, option: 'x', way: [1, 0] },
    travel: () => kit.widget('aux-chart').range_x.get('basis'),
  },
  "a chart handle's y": {
    template: inChart(
      'aux-chart [range_x]="{ min: 0, max: 1 }"',
      'aux-chart-handle',
      'y',
      'x="0.5"',
    ),
    // An axis that is not reversed runs down the screen.
    ...{ ...CHART, option: 'y', way: [0, 1] },
    travel: () => kit.widget('aux-chart').range_y.get('basis'),
  },
  "a band's Q": {
    template: inChart('aux-equalizer', 'aux-equalizer-band', 'z', 'freq="1000" gain="0"'),
    ...{ ...CHART, option: 'q', wheel: 100 },
    travel: () => NaN,
  },
};
