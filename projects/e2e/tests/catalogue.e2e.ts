import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AUX_WIDGET_NAMES } from '../../ngx-aux/src/widgets/aux-tags';
import { drag, expect, test } from '../support/stage';

const SAMPLES = join(__dirname, '../../showcase/src/app/catalogue/samples');

test.describe('@once', () => {
  test('the catalogue shows every tag live, and finds them', async ({ page, sites }) => {
    await page.goto(`${sites.showcase}/#/catalogue`);
    await expect(page.locator('article')).toHaveCount(AUX_WIDGET_NAMES.length);
    await expect(page.locator('aux-select.aux-widget').first()).toBeAttached();
    const dead = await page.locator('article').evaluateAll((cards) =>
      cards
        .map((card) => ({ card, tag: card.querySelector('h3')!.innerText }))
        // A dialog has moved to the body, and a notification waits for a click.
        .filter(
          ({ card, tag }) =>
            !(tag.includes('dialog') ? document : card).querySelector(`${tag}:defined`),
        )
        .map(({ tag }) => tag),
    );
    expect(dead).toEqual(['aux-notification']);
    // By now a select would have taken the focus.
    await page.waitForTimeout(300);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await expect(page.locator('[data-aux-invalid], [data-aux-waiting], [role=alert]')).toHaveCount(
      0,
    );

    await page.getByLabel('Find a tag').fill('GATE shuts');
    await expect(page.locator('article:visible h3')).toHaveText(['aux-gate']);
    await page.getByRole('link', { name: 'aux-gate' }).click();
    await expect(page).toHaveURL(/#\/catalogue\/aux-gate$/);
    await expect(page.locator('.to-bind code')).toHaveText(['threshold']);
  });

  test("a tag's page has its sample, that very file to copy, and its options", async ({
    page,
    sites,
  }) => {
    await page.goto(`${sites.showcase}/#/catalogue/aux-fader`);
    await drag(page.locator('aux-fader .aux-handle'), 0, 300);
    await expect(page.locator('.example p')).toHaveText('-60 dB');

    const options = page.locator('tbody th:visible');
    await expect(options.first()).toHaveText('value');
    await expect(options.filter({ hasText: /\.|^disabled$/ })).toHaveCount(0);
    const field = page.getByLabel('Find an option');
    await field.fill('scale.labels');
    await expect(options).toHaveText(['scale.labels']);
    await field.fill('disabled');
    await expect(
      page.getByRole('table', { name: 'Options of every widget' }).locator('tbody tr').first(),
    ).toHaveText(/^disabled\s*boolean\s*\w+ /);

    await page.getByRole('button', { name: 'Copy' }).click();
    await expect(page.locator('app-source [role=status]')).toHaveText('Copied');
    await page.evaluate(() => document.body.append(document.createElement('textarea')));
    await page.locator('textarea').press('ControlOrMeta+v');
    await expect(page.locator('textarea')).toHaveValue(
      readFileSync(join(SAMPLES, 'fader.ts'), 'utf8'),
    );
  });

  test('what needs a click or a model works', async ({ page, sites }) => {
    const open = (tag: string) => page.goto(`${sites.showcase}/#/catalogue/${tag}`);
    await open('aux-matrix');
    await page.locator('.aux-connectable').first().click();
    const lookOf = (it: Element) => getComputedStyle(it).background;
    await page.mouse.move(0, 0);
    expect(await page.locator('.aux-connected').evaluate(lookOf)).not.toBe(
      await page.locator('.aux-connectable:not(.aux-connected)').last().evaluate(lookOf),
    );

    await open('aux-dialog');
    await page.getByRole('button', { name: 'Open the dialog' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
    await expect(page.getByRole('dialog')).toBeHidden();

    await open('aux-notification');
    await page.locator('aux-toggle').click();
    await expect(page.getByRole('alert')).toHaveText('The input is clipping.');
    await page.locator('aux-toggle').click();
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
});
