// Works each sample of the catalogue as a reader would.
import { Locator } from '@playwright/test';
import { AUX_WIDGET_NAMES } from '../../ngx-aux/src/widgets/aux-tags';
import { centreOf, drag, expect, frames, test, touch, typeOver } from '../support/stage';

type Work = (sample: Locator) => Promise<unknown>;

/** The act must change what `shown` says. */
async function changes(shown: Locator, act: () => Promise<unknown>) {
  const before = await shown.innerText();
  await act();
  await expect(shown).not.toHaveText(before, { useInnerText: true });
}

/** A key, a notch, the mouse and a finger each move the first slider a little, in the way that they go. */
async function slide(scope: Locator, handle = '[role=slider]', [dx, dy] = [0, -1]) {
  const page = scope.page();
  const slider = scope.getByRole('slider').first();
  const read = (name: string): Promise<number> =>
    slider.evaluate((it, name) => {
      const widget = (it.closest('.aux-widget') as any).auxWidget;
      return widget.get(name) ?? widget.get('lower');
    }, name);
  const span = (await read('max')) - (await read('min'));
  const moves = async (way: number, most: number, act: () => Promise<unknown>) => {
    const before = await read('value');
    await act();
    await expect.poll(async () => ((await read('value')) - before) * way).toBeGreaterThan(0);
    expect(Math.abs((await read('value')) - before) / span).toBeLessThanOrEqual(most);
    await frames(page);
  };
  // A knob of whole numbers may have only eight.
  const step = Math.max(0.05, span <= 10 && span > 2 ? 1 / span : 0);
  const grip = scope.locator(handle).first();
  await moves(1, step, () => slider.press('ArrowUp'));
  await moves(1, 0.4, () => drag(grip, 30 * dx, 30 * dy, 3));
  if (dx) return;
  await moves(-1, step, () => grip.hover().then(() => page.mouse.wheel(0, 100)));
  await moves(-1, 0.4, () => touch(grip).then((it) => it.move(30).then(it.release)));
}

const readout = (sample: Locator) => sample.locator('p').last();

const withReadout =
  (work: Work): Work =>
  (sample) =>
    changes(readout(sample), () => work(sample));

const button = (scope: Locator, name: string) =>
  scope.locator('button, .aux-button', { hasText: name });

const clicks = (name: string) => withReadout((it) => button(it, name).click());

const chooses = (entry: string) =>
  withReadout(async (sample) => {
    // A combobox has its field in front of the rest.
    const select = sample.locator('.aux-select');
    await select.click({ position: { x: (await select.boundingBox())!.width - 8, y: 12 } });
    await sample.page().getByRole('option', { name: entry }).click();
  });

/** The chart's first handle follows the mouse, and a notch moves it little or not at all. */
const dragsHandle: Work = async (sample) => {
  // A handle comes to the front as it is dragged.
  await sample
    .locator('.aux-charthandle:visible')
    .first()
    .evaluate((it) => (it.id = 'first'));
  const handle = sample.locator('#first .aux-handle');
  const start = await centreOf(handle);
  await drag(handle, -12, 12, 3);
  await expect.poll(async () => start.x - (await centreOf(handle)).x).toBeCloseTo(12, -0.6);
  const depth = () =>
    handle.evaluate(
      ({ parentNode: { auxWidget: it } }: any) => it.range_z.valueToCoef(it.get('z')) || 0,
    );
  const before = await depth();
  await handle.hover();
  await sample.page().mouse.wheel(0, 100);
  await frames(sample.page());
  expect(Math.abs((await depth()) - before)).toBeLessThanOrEqual(0.05);
};

const turnsPage = (name: string) => async (sample: Locator) => {
  await slide(sample);
  await button(sample, name).click();
  await expect(sample.getByText('Mute')).toBeVisible();
};

/** Twice, since a dialog that has closed must open again. */
const opens = (name: string, work: Work) => async (sample: Locator) => {
  const dialog = sample.page().getByRole('dialog');
  await button(sample, name).click();
  await work(dialog);
  await expect(dialog).toBeHidden();
  await button(sample, name).click();
  await expect(dialog).toBeVisible();
};

const picksColour: Work = async (picker) => {
  await drag(picker.locator('.aux-canvas'), 20, 20, 2);
  await button(picker, 'Apply').click();
};

const runs: Work = async (sample) => {
  const first = await sample.screenshot();
  await expect.poll(async () => first.equals(await sample.screenshot())).toBe(false);
};

const shows = (text: string) => (sample: Locator) => expect(sample).toContainText(text);

const hasGraph: Work = (it) => expect(it.locator('.aux-graph').first()).toHaveAttribute('d', /L/);

const WORK: Record<(typeof AUX_WIDGET_NAMES)[number], Work> = {
  bitstring: withReadout((it) => it.locator('.aux-button').first().click()),
  button: async (sample) => {
    await sample.getByRole('button').click();
    await expect(sample.getByRole('button')).toHaveClass(/aux-active/);
  },
  buttons: clicks('Line'),
  chart: hasGraph,
  'chart-graph': runs,
  'chart-handle': withReadout(dragsHandle),
  clock: runs,
  colorpicker: withReadout(picksColour),
  colorpickerdialog: withReadout(opens('Choose a colour', picksColour)),
  combobox: chooses('Snare'),
  compressor: withReadout(dragsHandle),
  confirmbutton: async (sample) => {
    for (const label of ['Erase', 'Sure?']) await sample.getByText(label).click();
    await expect(sample).toContainText('Erased');
  },
  container: async (sample) => {
    await slide(sample);
    await sample.getByText('Show').click();
    await expect(sample.getByText('Drive')).toBeHidden();
  },
  crossover: dragsHandle,
  'crossover-band': withReadout(dragsHandle),
  dialog: opens('Open the dialog', (it) => slide(it).then(() => button(it, 'Close').click())),
  drag3d: withReadout((it) => drag(it.locator('aux-drag3d'), 0, -20, 2)),
  dynamics: withReadout(dragsHandle),
  equalizer: dragsHandle,
  'equalizer-band': withReadout(dragsHandle),
  expand: async (sample) => {
    await slide(sample);
    await sample.locator('.aux-toggleexpand').click();
    await expect(sample.locator('aux-expand')).not.toHaveClass(/aux-expanded/);
  },
  expander: withReadout(dragsHandle),
  fader: slide,
  fileselect: withReadout((it) =>
    it
      .locator('input')
      .setInputFiles({ name: 'a.wav', mimeType: 'audio/wav', buffer: Buffer.of(0) }),
  ),
  frame: slide,
  frequencyresponse: hasGraph,
  gate: withReadout(dragsHandle),
  gauge: runs,
  icon: (it) => expect(it.locator('aux-icon')).toHaveClass(/headphones/),
  knob: slide,
  label: shows('Lead vocals'),
  levelmeter: runs,
  limiter: withReadout(dragsHandle),
  marquee: runs,
  matrix: async (sample) => {
    await sample.locator('.aux-connectable').first().click();
    await expect(sample.locator('.aux-connected')).toHaveCount(1);
  },
  meter: runs,
  multimeter: runs,
  navigation: clicks('Bass'),
  notification: (it) => changes(it, () => it.getByText('Warn').click()),
  notifications: (it) => changes(it, () => it.getByText('Save a scene').click()),
  page: turnsPage('Output'),
  pager: turnsPage('Output'),
  pages: turnsPage('Turn the page'),
  panorama: withReadout(dragsHandle),
  phasemeter: runs,
  progressbar: runs,
  reverb: dragsHandle,
  root: slide,
  scale: runs,
  scrollarea: slide,
  scroller: slide,
  scrollhide: async (sample) => {
    await sample.locator('aux-scroller').hover();
    await sample.page().mouse.wheel(0, 50);
    const scrolled = () =>
      sample.locator('.aux-scrollhide').evaluateAll((all) => all.some((it) => it.scrollTop > 0));
    await expect.poll(scrolled).toBe(true);
  },
  select: chooses('Square'),
  'select-entry': chooses('44.1 kHz'),
  slider: slide,
  spread: withReadout((it) => slide(it, '.aux-lower', [1, 0])),
  state: runs,
  toggle: clicks('Mute'),
  value: withReadout(async (sample) => {
    await sample.locator('input').click();
    await frames(sample.page());
    await typeOver(sample.page(), '96', 'Enter');
  }),
  valuebutton: (it) => slide(it, '.aux-scale'),
  valueknob: slide,
  virtualtree: (it) => changes(it, () => it.locator('.aux-collapse:visible').first().click()),
  virtualtreeentry: shows('Input 1'),
  widget: slide,
};

test.use({ hasTouch: true });

for (const name of AUX_WIDGET_NAMES) {
  test(`the sample of aux-${name} works @once`, async ({ page, sites }) => {
    await page.goto(`${sites.showcase}/#/catalogue/aux-${name}`);
    const sample = page.locator('.example');
    await expect(sample.locator('> *')).toBeAttached();
    await frames(page);
    await WORK[name](sample);
  });
}
