import { chromium, expect } from '@playwright/test';
import { obtainBrowser } from '../../tools/browser.mjs';
import { serve } from '../support/serve.mjs';

/**
 * Opens a built application, and pulls each of its faders down. Any logged error fails, as does one
 * of `tags` that is not defined, or a prerendered fader that is not hydrated.
 */
export async function dragFaders(folder, count, tags = []) {
  const site = await serve(folder);
  const browser = await chromium.launch({ executablePath: await obtainBrowser() });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.addInitScript(`document.addEventListener('readystatechange', () => {
      window.prerendered ??= [...document.querySelectorAll('aux-fader')];
    })`);
    await page.goto(site.url);
    const faders = page.locator('aux-fader');
    await expect(faders.locator('.aux-handle')).toHaveCount(count, { timeout: 20_000 });

    const values = [];
    for (const fader of await faders.all()) {
      await expect(fader.locator('.aux-scale .aux-label').first()).toBeVisible();
      await fader.locator('.aux-handle').hover();
      const { x, y } = await fader.locator('.aux-handle').boundingBox();
      await page.mouse.down();
      await page.mouse.move(x, y + 120, { steps: 10 });
      await page.mouse.up();
      values.push(await fader.evaluate((element) => element.value));
    }
    expect(Math.max(...values)).toBeLessThan(-10);
    // With several faders, the application shows what it heard from each.
    if (count > 1) {
      await expect(page.locator('output')).toHaveText(values.map(String));
      await page.getByRole('button', { name: 'ngx-aux inspector' }).click();
      await expect(page.getByRole('row', { name: 'mixer:gain' })).toContainText(
        new RegExp(`live.*gain${values[0]}`),
      );
      await expect(page.getByRole('row', { name: 'form control' })).toHaveCount(2);
    }
    expect(await page.evaluate('prerendered.every((it) => it.isConnected)')).toBe(true);
    const undefinedTags = (tags) => tags.filter((tag) => !globalThis.customElements.get(tag));
    expect(await page.evaluate(undefinedTags, tags)).toEqual([]);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
    site.close();
  }
}
