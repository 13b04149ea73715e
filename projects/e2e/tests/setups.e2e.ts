import { drag, expect, test } from '../support/stage';

for (const setup of ['module', 'nested', 'route', 'defer', 'provider']) {
  test(`a compiled application works with the ${setup} set-up`, async ({ page, sites, zone }) => {
    await page.goto(`${sites.fixture}/?setup=${setup}${zone ? '&zone' : ''}`);
    await expect(page.locator('aux-knob svg')).toBeVisible();
    await expect(page.locator('aux-fader')).toHaveJSProperty('value', 3);
    await drag(page.locator('aux-fader .aux-handle'), 0, 100);
    await expect(page.locator('output')).toHaveText(/^-\d\d/);
  });
}

test('the templates that AUX users know work when compiled', async ({ page, sites, zone }) => {
  await page.goto(`${sites.fixture}/?setup=tutorial${zone ? '&zone' : ''}`);
  const raise = (id: string) => page.locator(`#${id} .aux-handle`).press('ArrowUp');
  await expect(page.locator('#attribute')).toHaveJSProperty('value', -12);
  await expect(page.locator('#property')).toHaveJSProperty('value', -12);

  await raise('event');
  await expect(page.locator('output')).toHaveText('value is 1');
  await raise('subscribe');
  await expect(page.locator('output')).toHaveText('value: 1');
  await raise('observe');
  await expect(page.locator('#bind')).toHaveJSProperty('value', 1);
  await raise('intercept');
  await expect(page.locator('#bind')).toHaveJSProperty('value', -3);
  await expect(page.locator('#intercept')).toHaveJSProperty('value', 0);
});
