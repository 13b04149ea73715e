// The manual's strip, in a compiled application, through the bridge.
import { Locator, Page } from '@playwright/test';
import { bridgeCommand } from '../../devices/programs';
import { simulatedX32 } from '../../devices/simulated-x32';
import { lossyRelay } from '../../devices/udp';
import { test as base } from '../support/devices';
import { drag, expect, grab, touch, typeOver } from '../support/stage';

const band = (number: number, type: number, f: number) => ({
  [`eq/${number}/type`]: type,
  [`eq/${number}/f`]: f / 200,
  [`eq/${number}/g`]: 0.6,
  [`eq/${number}/q`]: 33 / 71,
});
const CHANNEL = {
  'config/name': 'Kick',
  'mix/fader': 639 / 1023,
  'mix/on': 1,
  'mix/pan': 0.25,
  'mix/01/level': 0,
  'gate/on': 1,
  'gate/thr': 0.5,
  'gate/range': 1,
  'gate/release': 0.79,
  'dyn/on': 0,
  'dyn/thr': 0.7,
  'dyn/ratio': 5,
  'dyn/mgain': 0.25,
  ...band(1, 0, 53),
  ...band(2, 2, 93),
  ...band(3, 2, 133),
  ...band(4, 4, 180),
};

async function startDesk(model?: 'X Air') {
  const values = Object.entries(CHANNEL).map(([path, value]) => [`/ch/01/${path}`, value]);
  const desk = await simulatedX32(Object.fromEntries(values), model);
  return Object.assign(desk, { at: (path: string) => desk.read(`/ch/01/${path}`) as number });
}

interface Link {
  roundTrip?: number;
  loss?: number;
  model?: 'X Air';
}

const test = base.extend<{ open(link?: Link): ReturnType<typeof startDesk> }>({
  open: ({ page, sites, closing }, use) =>
    use(async ({ roundTrip = 0, loss = 0, model } = {}) => {
      const desk = closing(await startDesk(model));
      const relay = closing(await lossyRelay(desk.port));
      Object.assign(relay, { delay: roundTrip / 2, loss });
      const { url } = closing(await bridgeCommand(relay.port));
      await page.goto(`${sites.fixture}/?setup=x32&bridge=${url}&model=${model}`);
      await expect(page.getByText('Kick')).toBeVisible();
      await settled(page);
      return desk;
    }),
});

const UNSETTLED = ['waiting', 'pending', 'stale', 'invalid', 'failed'].map(
  (it) => `[data-aux-${it}]`,
);
const settled = (page: Page) => expect(page.locator(UNSETTLED.join())).toHaveCount(0);
const knob = (page: Page, label: string, index = 0) =>
  page.locator(`aux-valueknob[label="${label}"]`).nth(index);
const valueOf = (control: Locator) => control.evaluate((it: any) => it.value as number);
const readOuts = (page: Page) =>
  page.locator('app-x32-strip input').evaluateAll((all) => all.map((it: any) => it.value));

test.use({ hasTouch: true });

for (const [model, level] of [
  [undefined, 0.1],
  ['X Air', -20],
] as const) {
  test(`the strip shows an ${model ?? 'X32'} in its units, and writes nothing`, async ({
    open,
    page,
  }) => {
    const desk = await open({ model });
    desk.levels = [level];
    await expect.poll(() => valueOf(page.locator('aux-levelmeter'))).toBeCloseTo(-20);
    const bands = ['125 Hz', '497 Hz', '1.98 kHz', '10.0 kHz'].flatMap((it) => [
      it,
      '3.00 dB',
      '1.96',
    ]);
    expect(await readOuts(page)).toEqual([
      ...['-40.0 dB', '60 dB', '983 ms', '-18.0 dB', '3:1', '6.0 dB'],
      ...bands,
      ...['-inf dB', '-50', '-5.0 dB'],
    ]);
    await expect(page.locator('aux-select')).toContainText(['LCut', 'PEQ', 'PEQ', 'HShv']);
    await expect(page.getByRole('slider', { name: 'Channel 1 fader' })).toBeVisible();
    expect(desk.heard.filter((it) => it.address.startsWith('/ch/') && it.types)).toEqual([]);
  });
}

test('Mute is lit while the channel is off', async ({ open, page }) => {
  const desk = await open();
  const mute = page.locator('aux-toggle[label=Mute]');
  await expect(mute).toHaveJSProperty('state', false);
  await mute.tap();
  await expect.poll(() => desk.at('mix/on')).toBe(0);
  await settled(page);
  await expect(mute).toHaveJSProperty('state', true);
  desk.change('/ch/01/mix/on', 1);
  await expect(mute).toHaveJSProperty('state', false);
  expect(desk.writesTo('/ch/01/mix/on')).toEqual([0]);
});

for (const link of [{ roundTrip: 0 }, { roundTrip: 800, loss: 0.05 }]) {
  test(`keys, typing and clicks land on the desk's steps, at ${link.roundTrip} ms`, async ({
    open,
    page,
  }) => {
    const desk = await open(link);
    await knob(page, 'Ratio').locator('svg').press('ArrowUp');
    await knob(page, 'Bus 1').locator('svg').press('ArrowUp');
    await knob(page, 'Frequency', 1).locator('input').click();
    await typeOver(page, '2k', 'Enter');
    await knob(page, 'Q').locator('input').click();
    await typeOver(page, '10', 'Enter');
    await page.locator('aux-toggle[label=Comp]').click();
    await page.locator('aux-select').nth(2).click();
    await page.getByRole('option', { name: 'VEQ' }).click();
    await settled(page);
    const wanted = {
      'dyn/ratio': 6,
      'mix/01/level': Math.fround(1 / 160),
      'eq/2/f': Math.fround(133 / 200),
      'eq/1/q': 0,
      'dyn/on': 1,
      'eq/3/type': 3,
    };
    expect(Object.keys(wanted).map(desk.at)).toEqual(Object.values(wanted));
    await expect(knob(page, 'Frequency', 1).locator('input')).toHaveValue('1.98 kHz');
  });

  test(`the mouse and two fingers move without a jump, at ${link.roundTrip} ms`, async ({
    open,
    page,
  }) => {
    const desk = await open(link);
    const [fader, gain] = [page.locator('aux-fader'), knob(page, 'Gain', 1)];
    const handle = fader.locator('.aux-handle');
    const seen = await fader.evaluateHandle((it: any) => {
      const values: number[] = [];
      it.auxWidget.on('set_value', (value: number) => void values.push(value));
      return values;
    });

    const hand = await grab(handle);
    await hand.move(0, -40, 25);
    await page.waitForTimeout(link.roundTrip);
    await hand.release();
    const fingers = await touch(handle, gain.locator('svg'));
    await fingers.move(-30, 40);
    await fingers.release();
    const released = [await valueOf(fader), await valueOf(gain)];
    await settled(page);
    await page.waitForTimeout(link.roundTrip + 400);

    // The fader has only ever been pushed up.
    const values = await seen.jsonValue();
    expect(values).toEqual([...values].sort((a, b) => a - b));
    expect([released[0] > 0, released[1] < 3]).toEqual([true, true]);
    expect([await valueOf(fader), await valueOf(gain)]).toEqual(released);
    expect(40 * desk.at('mix/fader') - 30).toBeCloseTo(released[0], 4);
    expect(30 * desk.at('eq/1/g') - 15).toBeCloseTo(released[1], 4);

    await drag(handle, 0, 400);
    await settled(page);
    expect(desk.at('mix/fader')).toBe(0);
    await expect(fader.locator('input')).toHaveValue('-inf dB');
  });
}
