import AxeBuilder from '@axe-core/playwright';
import { Page } from '@playwright/test';
import { drag, expect, test } from '../support/stage';

async function setUp(kit: any) {
  await Promise.all([kit.load('echoing-backend'), kit.load('devtools')]);
  const { set } = (kit.desk = kit.echoingBackend({ 'ch/1/gain': 10, level: 0 }));
  kit.desk.set = (path: string, value: unknown) =>
    new Promise((resolve) => setTimeout(() => resolve(set(path, value)), 300));
  return { imports: [kit.AuxInspector], providers: [kit.provideAuxBackends({ desk: kit.desk })] };
}

const rows = (page: Page) =>
  page.getByRole('table', { name: 'Bindings' }).locator('tbody tr:has(td)');
const report = (page: Page, path: string, value: unknown) =>
  page.evaluate(([path, value]) => kit.desk.observers.get(path).next(value), [path, value]);

test('it shows a drag and its round trip, with no change detection', async ({ stage, page }) => {
  await stage.mount(
    `<div auxPrefix="desk:ch/1/"><aux-fader id="gain" max="100" [auxConnect]="{ value: 'gain' }" /></div>
     <aux-label [auxConnect]="{ label: { to: 'desk:name', readonly: true } }" />
     <aux-inspector />`,
    undefined,
    { setUp },
  );
  await page.getByRole('button', { name: 'ngx-aux inspector' }).click();
  await expect(page.getByRole('searchbox')).toBeFocused();
  const cells = rows(page).first().getByRole('cell');
  await expect(cells.nth(3)).toHaveText('desk:ch/1/gain');
  const markup = '<img src=x onerror="alert(1)">';
  const checks = await stage.checksDuring(async () => {
    await report(page, 'name', markup);
    await expect(rows(page).nth(1)).toContainText(JSON.stringify(markup));
  });
  expect([checks, await page.locator('aux-inspector img').count()]).toEqual([0, 0]);

  await drag(page.locator('#gain .aux-handle'), 0, -80);
  await expect(cells.nth(4)).toHaveText(String(await stage.option('#gain')));
  expect(parseInt(await cells.nth(7).innerText())).toBeGreaterThanOrEqual(299);
  await page.getByRole('button', { name: 'Backends' }).click();
  const traffic = page.getByRole('region', { name: 'Backend desk' });
  await expect(traffic.getByRole('row').nth(1)).toContainText('reportdesk:ch/1/gain');
  await page.screenshot({ path: test.info().outputPath('backends.png') });
});

test("it points out a binding's element, in a shadow root too @once", async ({ stage, page }) => {
  await stage.mount(
    `<aux-inspector open /><div style="height: 2000px"></div><app-inner /><div style="height: 2000px"></div>
     <aux-equalizer><aux-equalizer-band freq="1000" [auxConnect]="{ gain: 'desk:level', qq: 'desk:q' }" /></aux-equalizer>`,
    undefined,
    {
      setUp: `async (kit) => {
        const given = await (${setUp})(kit);
        given.imports.push(kit.component('app-inner', '<input id="far" [auxBind]="{ value: 3 }" />',
          undefined, { encapsulation: kit.ViewEncapsulation.ShadowDom }));
        return given;
      }` as any,
    },
  );
  const spotlight = page.locator('aux-inspector .spotlight');
  await expect(rows(page)).toHaveCount(3);
  await rows(page).first().getByRole('button').press('Enter');
  await expect(page.locator('#far')).toBeInViewport();
  await expect
    .poll(() => spotlight.boundingBox())
    .toEqual(await page.locator('#far').boundingBox());

  await rows(page).last().click();
  await expect(page.getByRole('region', { name: 'Chosen binding' })).toContainText(
    'no option "qq"',
  );
  // The page ends there, so the panel has moved out of the way.
  await expect(page.getByRole('button', { name: 'To bottom' })).toBeVisible();
  const box = (it: Element) => JSON.stringify(it.getBoundingClientRect(), ['x', 'y', 'width']);
  await expect
    .poll(async () => JSON.parse(await spotlight.evaluate(box)).x)
    .toBeCloseTo(JSON.parse(await page.locator('.aux-eqband').evaluate(box)).x, 0);
  await page.screenshot({ path: test.info().outputPath('bindings.png') });
  const { violations } = await new AxeBuilder({ page }).include('aux-inspector').analyze();
  expect(violations.map((it) => `${it.id}: ${it.nodes[0].html}`)).toEqual([]);
  expect(await stage.takeErrors()).toEqual([expect.stringContaining('"qq"')]);
});

test('of 5,000 bindings it draws a screenful, and finds any @once', async ({ stage, page }) => {
  await stage.mount(
    `@for (channel of channels; track $index) { <output [auxConnect]="{ title: { to: 'desk:ch/' + $index + '/name', readonly: true } }"></output> }
     <aux-inspector open />`,
    () => ({ channels: Array.from({ length: 5000 }) }),
    { setUp },
  );
  await page.addStyleTag({ content: 'button { min-height: 50px } td { padding: 20px }' });
  await expect(page.locator('aux-inspector')).toContainText('5000 of 5000');
  expect(await rows(page).count()).toBeLessThan(100);
  await rows(page).first().hover();
  await page.mouse.wheel(0, 26 * 2500);
  await expect(page.getByRole('cell', { name: 'desk:ch/2500/name' })).toBeInViewport();
  await page.mouse.wheel(0, 26 * 5000);
  await expect(page.getByRole('cell', { name: 'desk:ch/4999/name' })).toBeInViewport();
  await page.getByRole('searchbox').fill('ch/123/');
  await expect(rows(page)).toHaveCount(1);
  await expect(rows(page)).toBeInViewport();
});
