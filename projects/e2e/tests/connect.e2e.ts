import { Page } from '@playwright/test';
import { settled } from '../support/desk';
import { Stage, drag, expect, grab, test, touch } from '../support/stage';

const setUp = (kit: any) => kit.load('slow-device').then(() => ({}));
const FADER = 'aux-fader min="-60" max="0"';

async function mountFaders(stage: Stage, template: string, roundTrip: number) {
  const fields = `({ slowDevice, signal }) => ({
    a: slowDevice(-40, ${roundTrip}), b: slowDevice(-40, ${roundTrip}), log: [], shown: signal(true) })`;
  await stage.mount(template, fields as any, { setUp });
  await stage.page.evaluate(() => {
    const faders = [...document.querySelectorAll<any>('aux-fader')];
    host.seen = faders.map((fader) => kit.watch(fader.auxWidget));
  });
}

const seenBy = (page: Page, index = 0) => page.evaluate((index) => host.seen[index], index);

for (const roundTrip of [150, 800, 1500, 2000]) {
  const once = roundTrip === 800 ? '' : '@once';
  test(`no jump at a round trip of ${roundTrip} ms ${once}`, async ({ stage, page }) => {
    await mountFaders(stage, `<${FADER} [auxConnect]="{ value: a }" />`, roundTrip);
    const hand = await grab(page.locator('.aux-handle'));
    for (const distance of [-90, 90, -90]) await hand.move(0, distance, 20);
    await hand.release();
    await settled(page);
    await page.waitForTimeout(roundTrip);

    const { values, jumps } = await seenBy(page);
    expect(values.length).toBeGreaterThan(30);
    expect(jumps).toEqual([]);
    expect(await page.evaluate(() => [host.a.value, host.a.written.at(-1)])).toEqual(
      Array(2).fill(values.at(-1)),
    );
    await page.evaluate(() => host.a.reports.next(-45));
    expect(await stage.option('aux-fader')).toBe(-45);
  });
}

for (const roundTrip of [800, 2000]) {
  const once = roundTrip === 800 ? '' : '@once';
  test(`nor with auxBind and auxObserve, at ${roundTrip} ms ${once}`, async ({ stage, page }) => {
    const pair = '[auxBind]="{ value: a }" [auxObserve]="{ value: a.set.bind(a) }"';
    await mountFaders(stage, `<${FADER} snap="0.5" ${pair} />`, roundTrip);
    const hand = await grab(page.locator('.aux-handle'));
    await hand.move(0, -90, 20);
    await page.waitForTimeout(500);
    for (const distance of [90, -60]) await hand.move(0, distance, 20);
    await hand.release();
    await page.waitForTimeout(roundTrip + 500);

    const { values, jumps } = await seenBy(page);
    expect(values.length).toBeGreaterThan(30);
    expect([jumps, await page.evaluate(() => host.a.value)]).toEqual([[], values.at(-1)]);
    await page.evaluate(() => host.a.reports.next(-45));
    expect(await stage.option('aux-fader')).toBe(-45);
  });
}

test('the same drag does jump with no hold @once', async ({ stage, page }) => {
  const template = `<${FADER} [auxAssign]="{ value: a }" [auxObserve]="{ value: a.set.bind(a) }" />`;
  await mountFaders(stage, template, 1500);
  await drag(page.locator('.aux-handle'), 0, -90, 20);
  await expect.poll(async () => (await seenBy(page)).jumps.length).toBeGreaterThan(3);
});

for (const input of ['wheel', 'keys']) {
  test(`twenty steps with the ${input} only rise @once`, async ({ stage, page }) => {
    await mountFaders(stage, `<${FADER} step="1" [auxConnect]="{ value: a }" />`, 200);
    const handle = page.locator('.aux-handle');
    await (input === 'wheel' ? handle.click() : handle.focus());
    for (let step = 0; step < 20; step++) {
      await (input === 'wheel' ? page.mouse.wheel(0, -100) : page.keyboard.press('ArrowUp'));
      await page.waitForTimeout(30);
    }
    await settled(page);
    await page.waitForTimeout(500);
    const { values, jumps } = await seenBy(page);
    // A notch of the wheel is one pixel of travel.
    const step = values[0] + 40;
    const rising = Array.from({ length: 20 }, (_, n) => expect.closeTo(-40 + (n + 1) * step));
    expect([step > 0.1, values, jumps]).toEqual([true, rising, []]);
    expect(await page.evaluate(() => host.a.value)).toBe(values[19]);
  });
}

test.describe('@chromium', () => {
  test.use({ hasTouch: true });
  const TWO = `<${FADER} [auxConnect]="{ value: a }" /><${FADER} [auxConnect]="{ value: { to: b, send: 'release' } }" />`;

  for (const end of ['release', 'cancel'] as const) {
    test(`two fingers move two faders, and ${end} @once`, async ({ stage, page }) => {
      await mountFaders(stage, TWO, 400);
      const fingers = await touch(...(await page.locator('.aux-handle').all()));
      await fingers.move(-80, 50);
      await fingers[end]();
      await settled(page);
      const [a, b] = [await seenBy(page, 0), await seenBy(page, 1)];
      expect([a.jumps, b.jumps]).toEqual([[], []]);
      expect([a.values.at(-1) > -35, b.values.at(-1) < -45]).toEqual([true, true]);
      expect(await page.evaluate(() => [host.a.value, host.b.written])).toEqual([
        a.values.at(-1),
        [b.values.at(-1)],
      ]);
    });
  }
});

test('a gesture is heard to start and end, around its writes', async ({ stage, page }) => {
  await mountFaders(
    stage,
    `<${FADER} [auxConnect]="{ value: { to: a, throttle: 60000 } }"
       (auxGestureStart)="a.written.push('start')" (auxGestureEnd)="a.written.push('end')" />`,
    100,
  );
  await drag(page.locator('.aux-handle'), 0, -90, 50);
  await settled(page);
  await page.locator('.aux-handle').press('ArrowUp');
  await expect.poll(() => page.evaluate(() => host.a.written.length)).toBe(7);
  const { values } = await seenBy(page);
  expect(await page.evaluate(() => host.a.written)).toEqual([
    ...['start', values[0], values.at(-2), 'end'],
    ...['start', values.at(-1), 'end'],
  ]);
});

test('a drag causes change detection only where its state is shown', async ({
  stage,
  page,
  complaints,
}) => {
  await mountFaders(
    stage,
    `<${FADER} id="quiet" [auxConnect]="{ value: a }" />
     <${FADER} id="shown" [auxConnect]="{ value: b }" #b2="auxConnect" /><p>{{ b2.pending() }}</p>`,
    300,
  );
  const quiet = () =>
    drag(page.locator('#quiet .aux-handle'), 0, -90, 60).then(() => settled(page));
  expect(await stage.checksDuring(quiet)).toBe(0);
  expect(await page.evaluate(() => host.a.value)).toBeGreaterThan(-35);

  const hand = await grab(page.locator('#shown .aux-handle'));
  await page.evaluate(() => (host.b.reports.complete(), 0));
  await hand.move(0, -30);
  await expect(page.locator('p')).toHaveText('true');
  await hand.release();
  await expect(page.locator('p')).toHaveText('false');
  await expect
    .poll(() => complaints)
    .toEqual([expect.stringContaining('has not reported a write')]);
  complaints.length = 0;
});

test('a fader that is removed in mid-drag sends its last value', async ({ stage, page }) => {
  const fader = `<${FADER} [auxConnect]="{ value: { to: a, send: 'release' } }" />`;
  await mountFaders(stage, `@if (shown()) { ${fader} }`, 0);
  const hand = await grab(page.locator('.aux-handle'));
  await hand.move(0, -60);
  await page.evaluate(() => host.shown.set(false));
  await expect(page.locator('aux-fader')).toHaveCount(0);
  const last = (await seenBy(page)).values.at(-1);
  await hand.move(0, -20);
  await hand.release();
  expect(await page.evaluate(() => host.a.written)).toEqual([last]);
});

test('a toggle, a select and a band come back to the truth @once', async ({ stage, page }) => {
  await stage.mount(
    `<aux-toggle label="Mute" [auxConnect]="{ state: mute }" />
     <aux-select [entries]="['a', 'b', 'c']" [auxConnect]="{ value: input }" />
     <aux-equalizer><aux-equalizer-band q="1" [auxConnect]="{ freq, gain }" /></aux-equalizer>`,
    ({ slowDevice }) => ({
      mute: slowDevice(false, 300, () => false),
      input: slowDevice('a', 300, () => 'b'),
      freq: slowDevice(1000, 300),
      gain: slowDevice(0, 300, (gain: number) => Math.min(gain, 3)),
    }),
    { setUp },
  );
  await page.locator('aux-toggle').click();
  await page.locator('aux-select').click();
  await page.getByRole('option', { name: 'c' }).click();
  await drag(page.locator('.aux-eqband .aux-handle'), 80, -60);
  await settled(page);
  const band = (name: string) => stage.option('aux-equalizer-band', name);
  expect(await page.evaluate(() => [host.mute.written, host.input.written])).toEqual([
    [true],
    ['c'],
  ]);
  expect([await stage.option('aux-toggle', 'state'), await band('gain')]).toEqual([false, 3]);
  await expect(page.locator('aux-select')).toContainText('b');
  expect(await band('freq')).toBeGreaterThan(1200);
  expect(await band('freq')).toBe(await page.evaluate(() => host.freq.value));
});

test('minus infinity puts a fader and a range at the bottom @once', async ({ stage, page }) => {
  const bound = 'min="-60" max="0" [auxConnect]="{ value: a }"';
  await mountFaders(stage, `<aux-fader ${bound} /><input type="range" ${bound} />`, 0);
  await page.evaluate(() => host.a.reports.next(-Infinity));
  await expect(page.locator('.aux-handle')).toHaveAttribute('aria-valuenow', '-60.00');
  await expect(page.locator('input[type=range]')).toHaveValue('-60');
  expect(await page.evaluate(() => host.a.written)).toEqual([]);
});
