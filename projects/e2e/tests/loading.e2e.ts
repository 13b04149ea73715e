import { FADER } from '../support/desk';
import { drag, expect, test } from '../support/stage';

test('provideAux loads AUX, however long that takes', async ({ stage, page }) => {
  await stage.mount(
    `<${FADER} [auxConnect]="{ value: gain }" />`,
    ({ signal }) => ({ gain: signal(-20) }),
    {
      aux: false,
      setUp: (kit) => {
        const allowed = new Promise((resolve) => (kit.allow = resolve));
        return { providers: [kit.provideAux({ load: () => allowed.then(kit.loadAux) })] };
      },
    },
  );
  await page.evaluate(() => void app.whenStable().then(() => (kit.isStable = true)));
  // Past the time at which a missing import is reported.
  await page.waitForTimeout(2200);
  expect(await page.evaluate(() => kit.isStable)).toBeUndefined();
  await page.evaluate(() => (kit.allow(), app.whenStable()));
  expect(await stage.option('aux-fader')).toBe(-20);
  await drag(page.locator('.aux-handle'), 0, 40);
  expect(await page.evaluate(() => host.gain())).toBeLessThan(-21);
});

test('a load that fails is reported once @once', async ({ stage, page }) => {
  await stage.mount('<aux-fader />', undefined, {
    aux: false,
    setUp: (kit) => ({
      providers: [kit.provideAux({ load: () => Promise.reject(new Error('Offline.')) })],
    }),
  });
  await page.evaluate(() => app.whenStable());
  await page.waitForTimeout(2200);
  expect(await stage.takeErrors()).toEqual(['provideAux could not load AUX: Offline.']);
});

test('single widgets can be imported, and another is named @once', async ({ stage, page }) => {
  await stage.mount('<aux-fader /><aux-knob />', undefined, {
    aux: false,
    setUp: (kit) => ({ providers: [kit.provideAux({ load: () => kit.load('one-widget') })] }),
  });
  await drag(page.locator('.aux-handle'), 0, -100);
  expect(await stage.option('aux-fader')).toBeGreaterThan(0.2);
  await page.waitForFunction(() => kit.errors.length);
  expect(await stage.takeErrors()).toEqual([expect.stringContaining('<aux-knob> is not among')]);
});

const POLICY =
  "default-src 'self'; script-src 'self' 'unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self' data:";

test("a production build works under the manual's policy, and not without eval @once", async ({
  page,
  sites,
  complaints,
}) => {
  const open = async (policy: string) => {
    await page.route(`${sites.fixture}/`, async (route) =>
      route.fulfill({
        response: await route.fetch(),
        headers: { 'Content-Type': 'text/html', 'Content-Security-Policy': policy },
      }),
    );
    await page.goto(sites.fixture);
  };
  await open(POLICY);
  await expect(page.locator('aux-knob svg')).toBeVisible();
  await drag(page.locator('aux-fader .aux-handle'), 0, 100);
  await expect(page.locator('output')).toHaveText(/^-\d\d/);
  expect(complaints).toEqual([]);

  await open(POLICY.replace(" 'unsafe-eval'", ''));
  await expect.poll(() => complaints.join()).toContain('unsafe-eval');
  await expect(page.locator('aux-fader')).toHaveCount(0);
  await page.close();
  complaints.splice(0);
});
