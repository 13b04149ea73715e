import { expect, frames, grab, test } from '../support/stage';

const OPTIONS = { value: 5000, min: 20, max: 20000 };
const ORDERS = [
  'value min max',
  'value max min',
  'min value max',
  'min max value',
  'max value min',
  'max min value',
];

const valuesOf = (selector: string) =>
  [...document.querySelectorAll(selector)].map((element: any) => element.value);

function everyOrder(tag: string) {
  return ORDERS.flatMap((order) => {
    const pairs = order.split(' ').map((name) => [name, OPTIONS[name as keyof typeof OPTIONS]]);
    const keyed = `{ ${pairs.map(([name, value]) => `${name}: ${value}`).join(', ')} }`;
    return [
      pairs.map(([name, value]) => `${name}="${value}"`).join(' '),
      pairs.map(([name, value]) => `[${name}]="${value}"`).join(' '),
      pairs.map(([name, value]) => `[attr.${name}]="${value}"`).join(' '),
      `[auxBind]="${keyed}"`,
      `${pairs[0][0]}="${pairs[0][1]}" [${pairs[1][0]}]="${pairs[1][1]}" [auxAssign]="{ ${pairs[2].join(': ')} }"`,
    ].map((options) => `<${tag} ${options} [auxObserve]="{ value: heard }" />`);
  }).join('');
}

for (const tag of [
  'aux-fader',
  'aux-knob',
  'aux-slider',
  'aux-valueknob',
  'aux-valuebutton',
  'aux-levelmeter',
]) {
  test(`${tag} ends at its value in every order`, async ({ stage, page }) => {
    // Hidden, since AUX is slow to draw scales this fine.
    await stage.mount(
      `<aux-container visible="false">${everyOrder(tag)}</aux-container>`,
      ({ signal }) => ({ heard: signal(null) }),
    );
    expect(await page.evaluate(valuesOf, tag)).toEqual(Array(30).fill(5000));
    expect(await page.evaluate(() => host.heard())).toBeNull();
  });
}

test('limits may arrive late, and change', async ({ stage, page }) => {
  await stage.mount(
    `<aux-fader value="5000" [min]="min | async" [max]="max | async" [auxObserve]="{ value: heard }" />
     <aux-fader [auxBind]="{ value: 5000, min, max }" [auxObserve]="{ value: heard }" />
     <aux-fader [value]="5000" [attr.min]="min | async" [attr.max]="max | async" />`,
    ({ Subject, signal }) => ({ min: new Subject(), max: new Subject(), heard: signal(null) }),
  );
  await page.evaluate(() => host.min.next(20));
  for (const [max, value] of [
    [20000, 5000],
    [1000, 1000],
    [20000, 5000],
  ]) {
    await page.evaluate((max) => host.max.next(max), max);
    await expect.poll(() => page.evaluate(valuesOf, 'aux-fader')).toEqual([value, value, value]);
  }
  expect(await page.evaluate(() => host.heard())).toBeNull();
});

test("a new limit does not undo the user's change @once", async ({ stage, page }) => {
  await stage.mount('<aux-fader snap="1" [value]="3" [max]="max()" />', ({ signal }) => ({
    max: signal(10),
  }));
  await page.locator('.aux-handle').press('ArrowUp');
  await page.evaluate(() => host.max.set(20));
  await expect.poll(() => stage.option('aux-fader', 'max')).toBe(20);
  expect(await stage.option('aux-fader')).toBe(4);
});

test('other options that depend on each other @once', async ({ stage, page }) => {
  await stage.mount(
    `<aux-spread [lower]="30" [upper]="70" [max]="100" [min]="10" />
     <aux-knob [min]="-12" [max]="12" />
     <aux-select id="by-value" [value]="'b'" [entries]="['a', 'b']" />
     <aux-select id="by-index" selected="1">
       @for (name of ['a', 'b', 'c']; track name) { <aux-select-entry [label]="name" [value]="name" /> }
     </aux-select>
     <aux-equalizer [range_y]="range()"><aux-equalizer-band [gain]="gain()" /></aux-equalizer>`,
    ({ signal }) => ({ range: signal({ min: -6, max: 6 }), gain: signal(0) }),
  );
  expect([
    await stage.option('aux-spread', 'lower'),
    await stage.option('aux-spread', 'upper'),
  ]).toEqual([30, 70]);
  expect(await stage.option('aux-knob', 'base')).toBe(-12);
  expect(await stage.option('#by-value', 'selected')).toBe(1);
  expect(await stage.option('#by-index')).toBe('b');

  await page.evaluate(() => host.gain.set(15));
  await frames(page);
  await page.evaluate(() => host.range.set({ min: -18, max: 18 }));
  await expect.poll(() => stage.option('aux-equalizer-band', 'y')).toBe(15);
});

test('a scale whose range leaves out zero is drawn @once', async ({ stage, page }) => {
  await stage.mount(
    `<aux-valuebutton min="20" max="200" value="50" /><aux-valuebutton [min]="-60" [max]="-20" />
     <aux-fader base="0" min="20" max="200" /><aux-scale min="20" max="200" style="height: 200px" />`,
  );
  for (const scale of await page.locator('.aux-scale').all()) {
    await expect(scale.locator('.aux-dot').first()).toBeAttached();
  }
});

test('an aux-drag3d moves in a bound range as in a static one @once', async ({ stage, page }) => {
  await stage.mount(
    `<aux-drag3d style="display: block; width: 300px; height: 200px" range_x='json:{"min":0,"max":500,"basis":200}' x="250" />
     <aux-drag3d style="display: block; width: 300px; height: 200px" [range_x]="{ min: 0, max: 500 }" [x]="250" />`,
  );
  for (const pad of await page.locator('aux-drag3d').all()) {
    const hand = await grab(pad);
    await hand.move(35, 20);
    await hand.release();
  }
  const [given, bound] = await page
    .locator('aux-drag3d')
    .evaluateAll((all) => all.map((it: any) => it.x));
  expect(Math.abs(given - 250)).toBeGreaterThan(10);
  expect(bound).toBeCloseTo(given);
});

test("a reverb's bound timeframe is the end of its time axis @once", async ({ stage, page }) => {
  await stage.mount('<aux-reverb [timeframe]="5000" />');
  expect(await page.evaluate(() => kit.widget('aux-reverb').range_x.get('max'))).toBe(5000);
});
