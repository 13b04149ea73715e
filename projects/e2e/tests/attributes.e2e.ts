// Attributes and options that AUX reads in a way of its own.
import { mountDesk, setFlag } from '../support/desk';
import { drag, expect, frames, test } from '../support/stage';

test("an entry's static value has its format @once", async ({ stage }) => {
  const values = {
    'js:48000': 48000,
    'json:[1]': [1],
    'bool:false': false,
    'string:7': '7',
    '12:30': '12:30',
  };
  const entries = Object.keys(values).map(
    (text, id) => `<aux-select-entry id="e${id}" value="${text}" />`,
  );
  await stage.mount(`<aux-select value="js:48000">${entries.join('')}</aux-select>`);
  expect(await Promise.all(entries.map((_, id) => stage.option(`#e${id}`)))).toEqual(
    Object.values(values),
  );
  expect(await stage.option('aux-select', 'selected')).toBe(0);
});

test('aux-options passes on bound attributes, in any order and never as code @once', async ({
  stage,
  page,
}) => {
  await mountDesk(
    stage,
    `@for (item of items(); track item) {
       <section>
         <aux-options name="gain" min="-60" [attr.max]="flag() ? 6 : 12" [attr.label]="'js:window.ran = 1'" />
         <aux-fader id="f{{ item }}" [value]="9" [attr.options]="'gain'" />
         <aux-fader id="own{{ item }}" options="gain" [max]="20" value="15" />
       </section>
     }`,
  );
  const read = (id: string) =>
    Promise.all(['min', 'value', 'max'].map((name) => stage.option(id, name)));
  expect([await read('#f1'), await read('#own1')]).toEqual([
    [-60, 9, 12],
    [-60, 15, 20],
  ]);
  await drag(page.locator('#f2 .aux-handle'), 0, 150);
  const dragged = await stage.option('#f2');
  await page.evaluate(() => (host.items.set([2, 1]), host.flag.set(true), app.whenStable()));
  await page.evaluate(() => (host.items.set([1, 2]), app.whenStable()));
  expect([await read('#f1'), await read('#f2'), await read('#own1')]).toEqual([
    [-60, 6, 6],
    [-60, dragged, 6],
    [-60, 15, 20],
  ]);
  await expect(page.locator('#f1 > .aux-label')).toHaveText('js:window.ran = 1');
  expect(await page.evaluate('window.ran')).toBeUndefined();
});

test('options that AUX reads only once follow their bindings @once', async ({ stage, page }) => {
  await mountDesk(
    stage,
    `<aux-value [readonly]="!flag()" />
     <aux-pager [show]="1" [pages]="flag() ? [{ label: 'C', content: 'c' }, { label: 'D', content: 'd' }, { label: 'E', content: 'e' }] : [{ label: 'A', content: 'a' }, { label: 'B', content: 'b' }]" />
     <aux-pages id="pages" [pages]="flag() ? ['y'] : ['w', 'x']" [show]="0" />
     <aux-equalizer id="eq" [range_y]="{ min: flag() ? -12 : -24, max: 12 }" [bands]="flag() ? [{ freq: 99 }] : [{}, {}]" />
     <aux-spread [layout]="flag() ? 'left' : 'top'" lower="0.2" upper="0.8" style="height: 300px" />`,
  );
  const look = async () => [
    await page.locator('aux-value input').isEditable(),
    await page.locator('aux-pager .aux-buttons .aux-label').allTextContents(),
    await page.locator('.aux-page.aux-active').allTextContents(),
    (await stage.option('#eq', 'grid_y')).map(({ pos }: any) => pos),
    await page.locator('#eq .aux-eqband').count(),
  ];
  await expect.poll(look).toEqual([false, ['A', 'B'], ['b', 'w'], [-24, -12, 0, 12], 2]);
  await setFlag(page);
  await expect.poll(look).toEqual([true, ['C', 'D', 'E'], ['d', 'y'], [-12, 0, 12], 1]);
  await frames(page);
  await drag(page.locator('aux-spread .aux-lower'), 0, -40);
  expect(await stage.option('aux-spread', 'lower')).toBeGreaterThan(0.3);
});

test('a band that stays in a bound list is not taken out @once', async ({ stage, page }) => {
  await stage.mount('<aux-equalizer [bands]="bands()" />', ({ signal }) => ({
    bands: signal([{}]),
    log: [],
  }));
  await page.evaluate(() => {
    const [band] = kit.widget('aux-equalizer').get('bands');
    band.on('hide', () => void host.log.push('hidden'));
    host.bands.set([band, { freq: 99 }]);
  });
  await expect(page.locator('.aux-eqband')).toHaveCount(2);
  expect(await page.evaluate(() => host.log)).toEqual([]);
});

test("a double click returns to a template's first value, and never to a device's @once", async ({
  stage,
  page,
}) => {
  const fader = (more: string) => `<aux-fader min="-60" max="12" ${more} />`;
  await mountDesk(
    stage,
    fader('[value]="flag() ? -40 : -6"') +
      fader('[reset]="-9" [value]="-6"') +
      fader('[auxConnect]="{ value: a }"'),
  );
  await setFlag(page);
  const values = [];
  for (const it of await page.locator('aux-fader').all()) {
    await it.locator('.aux-handle').dblclick();
    values.push(await it.evaluate((element: any) => element.value));
  }
  expect(values).toEqual([-6, -9, 0]);
});
