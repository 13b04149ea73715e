import AxeBuilder from '@axe-core/playwright';
import { Page } from '@playwright/test';
import { drag, expect, frames, test } from '../support/showcase';

const open = (page: Page, name: string) => page.getByRole('link', { name, exact: true }).click();

async function checkPage(page: Page, name: string) {
  await open(page, name);
  await expect(page.locator('main .aux-widget:visible').first()).toBeVisible();
  await frames(page);
  // What is inside a widget is AUX's markup.
  const { violations } = await new AxeBuilder({ page }).exclude('.aux-widget').analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(
    serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    name,
  ).toEqual([]);
  const controls = page.locator('main :is([role=slider], [role=button])[tabindex="0"]:visible');
  for (const control of (await controls.all()).slice(0, 14)) {
    await expect(control, name).toHaveAccessibleName(/^(?!Fader$|Button$|ValueKnob$)\w/);
  }
  for (const width of [820, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth), name)
      .toBeLessThanOrEqual(width);
  }
}

test.describe('@once', () => {
  test('every page is accessible, and fits a tablet', async ({ desk: { page } }) => {
    test.slow();
    const names = await page.getByRole('navigation').getByRole('link').allInnerTexts();
    expect(names.length).toBeGreaterThan(3);
    for (const name of names) await checkPage(page, name);
  });

  test('every example runs beside its source', async ({ desk: { page } }) => {
    test.slow();
    await open(page, 'Examples');
    const links = page.getByRole('navigation', { name: 'Examples' }).getByRole('link');
    await expect(links.nth(10)).toBeVisible();
    for (const name of await links.allInnerTexts()) {
      await checkPage(page, name);
      const selector = await page.locator('.example > *').evaluate((it) => it.localName);
      await expect(page.getByLabel('Source')).toContainText(`selector: '${selector}'`);
    }
  });

  test('the examples of the six directives work from their NgModule', async ({
    desk: { page },
  }) => {
    const [knob, text] = [
      page.locator('.example [tabindex="0"]').first(),
      page.locator('.example p'),
    ];
    const valueOf = (tag: string) => page.locator(tag).evaluate((it: any) => it.value);
    const show = async (name: string, selector: string) => {
      await open(page, name);
      await expect(page.locator(`app-${selector}-example .aux-widget`).first()).toBeVisible();
      await expect(page.getByLabel('Source')).toContainText('standalone: false');
      await expect(page.getByLabel('Module')).toContainText('schemas: [CUSTOM_ELEMENTS_SCHEMA]');
    };
    await open(page, 'Examples');
    await show('auxBind', 'bind');
    await expect.poll(() => valueOf('aux-fader')).not.toBe(await valueOf('aux-fader'));

    await show('auxObserve', 'observe');
    await page.getByRole('button', { name: 'Set 5' }).click();
    await expect.poll(() => valueOf('aux-valueknob')).toBe(5);
    await expect(text).toHaveText('The user chose nothing yet.');
    await knob.press('ArrowUp');
    await expect(text).toHaveText('The user chose 6.');

    await show('auxObserveAll', 'observe-all');
    await expect(text).toHaveText('The knob shows 2.');
    await page.getByRole('button', { name: 'Set 5' }).click();
    await expect(text).toHaveText('The knob shows 5.');

    await show('auxIntercept', 'intercept');
    await knob.press('End');
    await expect.poll(() => valueOf('aux-valueknob')).toBe(6);

    await show('auxSubscribe', 'subscribe');
    await knob.press('ArrowUp');
    await expect(text).toHaveText('useraction: value is 1.');

    await show('auxResize', 'resize');
    await page.getByLabel('Handle').fill('60');
    await expect(page.locator('.aux-handle')).toHaveCSS('width', '60px');
  });

  test('the latency page counts jumps for a plain property alone', async ({ desk: { page } }) => {
    await open(page, 'Latency');
    await page.getByLabel('Round trip').fill('2000');
    const lanes = ['Plain property', 'auxBind', 'auxConnect'].map((name) =>
      page.getByRole('group', { name }),
    );
    await frames(page);
    for (const lane of lanes) await expect(lane.locator('strong')).toHaveText('0');
    for (const lane of lanes) await drag(lane.locator('.aux-handle'), 100, 0);
    await expect(page.locator('[data-aux-pending]')).toHaveCount(0);
    await expect(lanes[0].locator('strong')).not.toHaveText('0');
    for (const lane of lanes.slice(1)) await expect(lane.locator('strong')).toHaveText('0');
  });

  for (const manner of ['reply', 'report', 'none']) {
    test(`the latency page's two faders agree, with ${manner}`, async ({ desk: { page } }) => {
      await open(page, 'Latency');
      await page.getByLabel('The device').selectOption(manner);
      const [first, second] = ['auxConnect', 'Second fader'].map((name) =>
        page.getByRole('group', { name }),
      );
      const valueOf = (lane: typeof first) =>
        lane.locator('aux-fader').evaluate((it: any) => it.value);
      await drag(first.locator('.aux-handle'), 100, 0);
      const dragged = await valueOf(first);
      expect([dragged > -20, await valueOf(second)]).toEqual([true, dragged]);
      await second.locator('.aux-handle').press('ArrowRight');
      await expect(page.locator('[data-aux-pending]')).toHaveCount(0);
      expect([await valueOf(first), await valueOf(second)]).toEqual([dragged + 1, dragged + 1]);
      await expect(first.locator('strong')).toHaveText('0');
    });
  }

  test('the 256 channels are all subscribed only without pausing', async ({ desk: { page } }) => {
    await open(page, '256 channels');
    await expect(page.locator('.load')).toHaveText(/\d ms a frame, \d\d meters/);
    await page.getByLabel('perFrame').uncheck();
    await page.getByLabel('auxPauseOffscreen').uncheck();
    await expect(page.locator('.load')).toContainText('256 meters');
  });
});
