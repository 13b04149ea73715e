// The samples of the manual's page of recipes.
import { Page } from '@playwright/test';
import { drag, expect, test } from '../support/stage';

declare const store: any;

const atMixer = (page: Page, path: string) =>
  page.evaluate((path) => store.get(`mixer:${path}`), path);

test.describe('in a compiled application @once', () => {
  test.beforeEach(async ({ page, sites }) => {
    await page.goto(`${sites.fixture}/?setup=recipes`);
    await page.waitForFunction(() => 'store' in window);
  });

  test('a wrapped fader takes an address, options or a signal', async ({ page }) => {
    const faders = page.locator('app-desk aux-fader');
    for (const [index, value] of [-10, -15, -20].entries()) {
      await expect(faders.nth(index)).toHaveJSProperty('value', value);
    }
    const meters = page.locator('app-desk aux-levelmeter');
    await expect(meters.first()).toHaveJSProperty('value', -30);
    await expect(meters.last()).toHaveJSProperty('value', -60);
    await drag(faders.nth(1).locator('.aux-handle'), 0, 30);
    await expect.poll(() => atMixer(page, 'ch/2/gain')).toBeLessThan(-15);
    expect(await atMixer(page, 'ch/1/gain')).toBe(-10);
  });

  test('a meter lights its clip, and lets it go', async ({ page }) => {
    const meter = page.locator('app-level aux-levelmeter');
    const clip = () => meter.evaluate((it: any) => Boolean(it.auxWidget.get('clip')));
    await expect(meter).toHaveJSProperty('value', -40);
    expect(await clip()).toBe(false);
    await page.evaluate(() => store.set('mixer:level', 6));
    await expect.poll(clip).toBe(true);
    await page.evaluate(() => store.set('mixer:level', -40));
    await expect.poll(clip).toBe(false);
  });

  test('a fader and a select work in a modal dialog', async ({ page }) => {
    await page.getByText('Settings').click();
    await drag(page.locator('dialog .aux-handle'), 0, 30);
    await expect.poll(() => atMixer(page, 'ch/1/gain')).toBeLessThan(-10);
    await page.locator('dialog aux-select').click();
    await page.locator('[popover]').getByRole('option', { name: 'Line' }).click();
    await expect.poll(() => atMixer(page, 'ch/1/input')).toBe(1);
  });

  test('a fader in a shadow root has its styles', async ({ page }) => {
    const fader = page.locator('app-remote aux-fader');
    await expect(fader).toHaveJSProperty('value', -6);
    await drag(fader.locator('.aux-handle'), 0, 30);
    await expect.poll(() => fader.evaluate((it: any) => it.value)).toBeLessThan(-6);
  });
});

test('a small bundle loads only the widgets that it names @once', async ({ stage, page }) => {
  await stage.mount('<app-gain #gain /><output>{{ gain.gain() }}</output>', undefined, {
    aux: false,
    setUp: async (kit) => {
      await kit.load('small-bundle');
      return { only: [kit.Gain], providers: kit.lazyWidgets };
    },
  });
  await page.locator('.aux-handle').press('ArrowUp');
  await expect(page.locator('output')).not.toHaveText('0');
  expect(await page.evaluate(() => customElements.get('aux-knob'))).toBeUndefined();
});
