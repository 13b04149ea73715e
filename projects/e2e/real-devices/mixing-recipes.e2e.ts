// The manual's recipes for mixing, in a compiled application, on a simulated X32.
import { Locator, Page } from '@playwright/test';
import { bridgeCommand } from '../../devices/programs';
import { simulatedX32 } from '../../devices/simulated-x32';
import { lossyRelay } from '../../devices/udp';
import { test } from '../support/devices';
import { drag, expect, touch } from '../support/stage';

declare const checks: number;

const FADERS = ['01', '02', '03'].map((it) => `/ch/${it}/mix/fader`);
/** 0, -5 and -10 dB. */
const START = [767, 639, 512];

const INPUTS = {
  mouse: {
    press: (button: Locator) => button.click(),
    pull: (fader: Locator) => drag(fader.locator('.aux-handle'), 0, 30),
  },
  keys: {
    press: (button: Locator) => button.press('Enter'),
    pull: (fader: Locator) => fader.locator('.aux-handle').press('PageDown'),
  },
  touch: {
    press: (button: Locator) => button.tap(),
    async pull(fader: Locator) {
      const finger = await touch(fader.locator('.aux-handle'));
      await finger.move(30);
      await finger.release();
    },
  },
};

test.use({ hasTouch: true });

async function open(
  page: Page,
  site: string,
  closing: <T extends { close(): unknown }>(it: T) => T,
  roundTrip: number,
  query = '',
) {
  const desk = closing(
    await simulatedX32({
      ...Object.fromEntries(FADERS.map((path, index) => [path, Math.fround(START[index] / 1023)])),
      '/ch/01/mix/on': 1,
      '/ch/02/mix/on': 1,
    }),
  );
  const relay = Object.assign(closing(await lossyRelay(desk.port)), { delay: roundTrip / 2 });
  await page.goto(
    `${site}/?setup=mixing&bridge=${closing(await bridgeCommand(relay.port)).url}${query}`,
  );
  await expect(page.locator('aux-fader:not([data-aux-waiting], [data-aux-locked])')).toHaveCount(2);
  const steps = () => FADERS.map((path) => Math.round(Number(desk.read(path)) * 1023));
  return { desk, steps, button: (name: string) => page.getByRole('button', { name }) };
}

for (const [[name, { press, pull }], roundTrip] of Object.entries(INPUTS).flatMap((it) => [
  [it, 0] as const,
  [it, 800] as const,
])) {
  test(`a group, a cue, a fade and undo by ${name}, at ${roundTrip} ms`, async ({
    page,
    sites,
    closing,
  }) => {
    const { desk, steps, button } = await open(page, sites.fixture, closing, roundTrip);
    const rest = () =>
      expect(page.locator('[data-aux-pending]'))
        .toHaveCount(0)
        .then(() => page.waitForTimeout(roundTrip + 300));
    await press(button('Save'));
    await expect(button('Go')).toBeEnabled();

    await pull(page.locator('app-drums aux-fader'));
    await expect.poll(() => steps().every((step, index) => step < START[index])).toBe(true);
    await rest();
    const pulled = steps();

    await press(button('Go'));
    // The scene lacks the third channel, and a recall sets no group off.
    await expect.poll(steps).toEqual([START[0], START[1], pulled[2]]);
    await rest();

    await press(button('Fade out'));
    await expect.poll(steps).toEqual([0, 0, 0]);
    await expect(page.getByRole('progressbar', { name: 'Fade' })).toHaveJSProperty('value', 1);
    await rest();

    desk.change(FADERS[1], 300 / 1023);
    await rest();
    await press(button('Undo'));
    await expect(page.locator('output')).toHaveText(`Left alone: desk:${FADERS[1]}`);
    expect(steps()).toEqual([START[0], 300, pulled[2]]);
    await press(button('Redo'));
    await expect.poll(steps).toEqual([0, 300, 0]);
    await page.screenshot({ path: test.info().outputPath('mixing.png') });
  });
}

for (const query of ['', '&zone']) {
  test(`a timed recall runs no change detection, and a resting hand stops its fader ${query}`, async ({
    page,
    sites,
    closing,
  }) => {
    const { desk, steps, button } = await open(page, sites.fixture, closing, 0, query);
    await button('Save').click();
    await expect(button('Go')).toBeEnabled();
    for (const path of FADERS) desk.change(path, 0.1);
    const handle = page.locator('#first .aux-handle');
    await expect
      .poll(() => page.locator('#first').evaluate((it: any) => it.value))
      .toBeLessThan(-50);
    await button('Go').click();
    await expect.poll(() => steps()[0]).toBeGreaterThan(150);
    const before = await page.evaluate(() => checks);
    await expect.poll(() => steps()[0], { intervals: [20] }).toBeGreaterThan(steps()[0] + 100);
    expect(await page.evaluate(() => checks)).toBe(before);

    const { x, y, width, height } = (await handle.boundingBox())!;
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await expect.poll(() => steps()[1]).toBe(START[1]);
    await page.mouse.up();
    expect(steps()[0]).toBeLessThan(START[0] - 20);
  });
}
