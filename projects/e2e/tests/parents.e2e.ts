import { drag, expect, frames, test } from '../support/stage';

const bandCount = () => kit.widget('aux-equalizer').getBands().length;

test('bands find their equalizer through components, and leave with them', async ({
  stage,
  page,
}) => {
  await stage.mount(
    `<aux-equalizer>@if (shown()) { <div><app-band /></div> }</aux-equalizer>`,
    ({ signal }) => ({ shown: signal(true) }),
    {
      setUp: ({ component }) => ({
        imports: [component('app-band', '<aux-equalizer-band freq="1000" gain="0" q="1" />')],
      }),
    },
  );
  await drag(page.locator('.aux-eqband .aux-handle'), 60, -40);
  expect(await stage.option('aux-equalizer-band', 'gain')).toBeGreaterThan(1);
  for (const shown of [false, true]) {
    await page.evaluate((shown) => host.shown.set(shown), shown);
    await expect.poll(() => page.evaluate(bandCount)).toBe(Number(shown));
    await expect(page.locator('.aux-eqband')).toHaveCount(Number(shown));
  }
});

test('pages find their pager through components, in the order of the template', async ({
  stage,
  page,
}) => {
  await stage.mount(
    `<aux-pager show="1"><aux-pages>
       @for (name of names(); track name) {
         <app-wrap><aux-page [label]="name"><aux-knob [id]="name" /></aux-page></app-wrap>
       }
     </aux-pages></aux-pager>`,
    ({ signal }) => ({ names: signal(['a', 'b', 'c']) }),
    { setUp: ({ component }) => ({ imports: [component('app-wrap', '<ng-content />')] }) },
  );
  const tabs = page.locator('.aux-navigation .aux-buttons .aux-button');
  await expect(tabs).toHaveText(['a', 'b', 'c']);
  await expect(page.locator('#b svg')).toBeVisible();
  await expect(page.locator('#a')).toBeHidden();

  await tabs.nth(2).click();
  await expect(page.locator('#c svg')).toBeVisible();
  await expect(page.locator('#b')).toBeHidden();

  await page.evaluate(() => host.names.set(['c', 'a', 'd', 'b']));
  await expect(tabs).toHaveText(['c', 'a', 'd', 'b']);
});

test('moving, hiding and showing again is no destruction', async ({ stage, page }) => {
  await stage.mount(
    `<app-fold>
       @for (name of names(); track name) { <aux-fader [id]="name" max="10" [auxBind]="{ value }" /> }
       <aux-equalizer>@if (banded()) { <aux-equalizer-band /> }</aux-equalizer>
     </app-fold>`,
    ({ signal }) => ({ names: signal(['a', 'b']), value: signal(1), banded: signal(true) }),
    {
      setUp: (kit) => {
        kit.open = kit.signal(true);
        return {
          imports: [
            kit.component('app-fold', '@if (open()) { <ng-content /> }', () => ({
              open: kit.open,
            })),
          ],
        };
      },
    },
  );
  const steps = [
    () => host.names.set(['b', 'a']),
    () => kit.open.set(false),
    () => (host.value.set(5), host.banded.set(false)),
    () => kit.open.set(true),
  ];
  for (const step of steps) {
    await page.evaluate(step);
    await frames(page);
  }
  expect(await stage.option('#a')).toBe(5);
  expect(await page.evaluate(bandCount)).toBe(0);
  const before = (await page.locator('#a .aux-handle').boundingBox())!.y;
  await drag(page.locator('#a .aux-handle'), 0, -50);
  await expect
    .poll(async () => (await page.locator('#a .aux-handle').boundingBox())!.y)
    .toBeCloseTo(before - 50, -1);
});

test('an open list and a modal backdrop go with their widgets @once', async ({ stage, page }) => {
  await stage.mount(
    `@if (shown()) { <aux-select [entries]="['a']" /> } @if (modal()) { <aux-dialog modal="true" visible="true" /> }`,
    ({ signal }) => ({ shown: signal(true), modal: signal(false) }),
  );
  await page.locator('aux-select').click();
  await page.evaluate(() => host.modal.set(true));
  const extras = page.locator('.aux-selectlist, .aux-dialog-modal');
  await expect(extras).toHaveCount(2);
  await page.evaluate(() => (host.shown.set(false), host.modal.set(false)));
  await expect(extras).toHaveCount(0);
});

test('a dialog, which moves itself to the body, goes with its view', async ({ stage, page }) => {
  await stage.mount(
    '@if (shown()) { <section><aux-dialog modal="true" visible="true">Hello</aux-dialog></section> }',
    ({ signal }) => ({ shown: signal(true) }),
  );
  await expect(page.locator('body > aux-dialog')).toHaveText('Hello');
  await page.evaluate(() => host.shown.set(false));
  await expect(page.locator('aux-dialog, .aux-dialog-modal')).toHaveCount(0);
});
