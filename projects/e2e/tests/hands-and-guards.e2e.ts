import { Page } from '@playwright/test';
import { FADER, marksOf, report, rest, settled, written } from '../support/desk';
import { sheet, useSheets } from '../support/sheets';
import { Stage, drag, expect, grab, test, touch, typeOver } from '../support/stage';

test.use({ hasTouch: true });

/** `a` and `b` are slow devices, and `pa` and `pb` their parameters. */
async function mountGuarded(
  stage: Stage,
  template: string,
  [a, b]: unknown[] = [-40, -10],
  roundTrip = 300,
) {
  const fields = `({ slowDevice, inject, AuxParameters }) => {
    const [a, b] = [slowDevice(${a}, ${roundTrip}), slowDevice(${b}, ${roundTrip})];
    const parameters = inject(AuxParameters);
    return { a, b, pa: parameters.get(a), pb: parameters.get(b), log: [] };
  }`;
  await stage.mount(template, fields as any, {
    setUp: (kit) => kit.load('slow-device').then(() => ({})),
  });
}

const held = (page: Page) => page.evaluate(() => [host.pa.held(), host.pb.held()]);
const BOUND = '[auxConnect]="{ value: a }"';
const BAND = `<aux-equalizer style="width: 600px; height: 300px"><aux-equalizer-band q="1" [auxConnect]="{ freq: a, gain: b }" /></aux-equalizer>`;

test('a resting hand is known, and its control is marked when the value changes', async ({
  stage,
  page,
}) => {
  await mountGuarded(stage, `<${FADER} [auxConnect]="{ value: a, reset: b }" />`);
  const fader = page.locator('aux-fader');
  const hand = await grab(page.locator('.aux-handle'));
  expect([await held(page), await marksOf(fader)]).toEqual([[true, false], []]);
  expect(await stage.checksDuring(() => report(page, 0))).toBe(0);
  expect([await stage.option('aux-fader'), await marksOf(fader)]).toEqual([-40, ['stale']]);
  await hand.release();
  expect([await held(page), await stage.option('aux-fader'), await marksOf(fader)]).toEqual([
    [false, false],
    0,
    [],
  ]);
  const finger = await touch(page.locator('.aux-handle'));
  await expect.poll(() => held(page)).toEqual([true, false]);
  await finger.release();
  await expect.poll(() => held(page)).toEqual([false, false]);
});

test("a hand on a spread holds that handle's end alone @once", async ({ stage, page }) => {
  await mountGuarded(
    stage,
    `<aux-spread min="-60" max="12" style="width: 500px" [auxConnect]="{ lower: a, upper: b }" />`,
  );
  for (const [handle, expected] of [
    ['.aux-lower', [true, false]],
    ['.aux-upper', [false, true]],
  ] as const) {
    const hand = await grab(page.locator(handle));
    expect(await held(page)).toEqual(expected);
    await hand.release();
  }
});

test('a drag of a band is one gesture on two parameters @once', async ({ stage, page }) => {
  await mountGuarded(
    stage,
    BAND.replace('q="1"', 'q="1" (auxGestureEnd)="log.push($event)"'),
    [1000, 0],
  );
  await drag(page.locator('.aux-eqband .aux-handle'), 60, -40);
  const told = await page.evaluate(() =>
    host.log.map(({ options }: any) => options.map((it: any) => [it.option, it.before, it.after])),
  );
  expect(told).toEqual([
    [
      ['freq', 1000, (await written(page)).at(-1)],
      ['gain', 0, (await written(page, 'b')).at(-1)],
    ],
  ]);
});

const CONTROLS = {
  fader: [`<${FADER} ${BOUND} />`, '.aux-handle'],
  knob: [`<aux-knob min="-60" max="12" style="margin-top: 350px" ${BOUND} />`, 'aux-knob'],
  'value knob': [
    `<aux-valueknob min="-60" max="12" style="margin-top: 350px" ${BOUND} />`,
    '.aux-knob',
  ],
};

for (const [name, [template, handle]] of Object.entries(CONTROLS)) {
  test(`a limit stops a ${name} under mouse, finger, keys and wheel @once`, async ({
    stage,
    page,
  }) => {
    await mountGuarded(
      stage,
      `<div style="padding-top: 200px" id="box">${template}</div>`,
      undefined,
      800,
    );
    await page.evaluate(() => {
      host.pa.limit({ max: -10 });
      host.seen = kit.watch(kit.widget('#box > *'));
    });
    const target = page.locator(handle);
    const pushes = [
      () => drag(target, 0, -250, 20),
      async () => {
        const finger = await touch(target);
        await finger.move(-250);
        await finger.release();
      },
      async () => {
        await target.click();
        for (let step = 0; step < 8; step++) await page.keyboard.press('PageUp');
        await page.keyboard.press('End');
      },
      async () => {
        await page.evaluate(() => host.pa.set(-10.5));
        await target.hover();
        for (let step = 0; step < 10; step++) await page.mouse.wheel(0, -120);
      },
    ];
    for (const push of pushes) {
      await report(page, -40);
      await rest(page);
      await push();
      // A value knob draws with a knob of its own.
      expect(
        await page.evaluate(() =>
          (kit.widget('#box > *').knob ?? kit.widget('#box > *')).get('value'),
        ),
      ).toBe(-10);
      await settled(page);
      await expect.poll(() => page.evaluate(() => host.a.value)).toBe(-10);
      await page.waitForTimeout(500);
      expect(await stage.option('#box > *')).toBe(-10);
    }
    const values = await page.evaluate(() => [...host.seen.values, ...host.a.written]);
    expect(Math.max(...values)).toBe(-10);
  });
}

test('a limit stops a native range, a band and a typed value @once', async ({ stage, page }) => {
  await mountGuarded(
    stage,
    `<input type="range" min="-60" max="12" style="width: 300px" ${BOUND} />
     <aux-value ${BOUND} /> ${BAND.replace('freq: a, ', '').replace('q="1"', 'q="1" freq="1000"')}`,
    [-24, 0],
  );
  await page.evaluate(
    () => [host.pa.limit({ min: -50, max: -10 }), host.pb.limit({ max: 3 })].length,
  );
  const range = page.locator('input[type=range]');
  const hand = await grab(range);
  await hand.move(140, 0);
  await expect(range).toHaveValue('-10');
  await hand.release();
  await page.locator('aux-value').click();
  await typeOver(page, '-55', 'Enter');
  await settled(page);
  expect([await stage.option('aux-value'), await range.inputValue()]).toEqual([-50, '-50']);
  const band = await grab(page.locator('.aux-eqband .aux-handle'));
  await band.move(0, -100);
  expect(await stage.option('aux-equalizer-band', 'gain')).toBe(3);
  expect(await stage.option('aux-equalizer-band', 'y')).toBe(3);
  await band.release();
  expect([Math.max(...(await written(page))), Math.max(...(await written(page, 'b')))]).toEqual([
    -10, 3,
  ]);
});

test('guards change in mid-drag', async ({ stage, page }) => {
  await mountGuarded(stage, `<div style="height: 100px"></div><${FADER} ${BOUND} />`);
  const hand = await grab(page.locator('.aux-handle'));
  await hand.move(0, -40);
  const reached = await stage.option('aux-fader');
  await page.evaluate(() => void (host.lift = host.pa.limit({ max: -35 })));
  await hand.move(0, -20);
  expect([reached > -35, await stage.option('aux-fader')]).toEqual([true, reached]);
  await page.evaluate(() => host.lift());
  await hand.move(0, -5);
  const last = await stage.option('aux-fader');
  expect(last).toBeGreaterThan(reached);
  await page.evaluate(() => void (host.unlock = host.pa.lock()));
  await hand.move(0, 60);
  await hand.release();
  await page.keyboard.press('ArrowDown');
  await settled(page);
  expect([(await written(page)).at(-1), await stage.option('aux-fader')]).toEqual([last, last]);
  await report(page, -20);
  await expect.poll(() => stage.option('aux-fader')).toBe(-20);
  await page.evaluate(() => host.unlock());
  await drag(page.locator('.aux-handle'), 0, 20);
  expect((await written(page)).at(-1)).toBeLessThan(-20);
});

test('a lock disables switches and native controls, and spares the free half of a band @once', async ({
  stage,
  page,
}) => {
  await mountGuarded(
    stage,
    `<aux-toggle label="Mute" [auxConnect]="{ state: b }" /><input type="range" [auxConnect]="{ value: b }" /> ${BAND}`,
    [1000, 0],
  );
  await page.evaluate(() => void host.pb.lock());
  await page.locator('aux-toggle').click({ force: true });
  await expect(page.locator('input')).toBeDisabled();
  await drag(page.locator('.aux-eqband .aux-handle'), 60, -40);
  await settled(page);
  expect([await written(page, 'b'), await stage.option('aux-equalizer-band', 'gain')]).toEqual([
    [],
    0,
  ]);
  expect((await written(page)).at(-1)).toBeGreaterThan(1000);
});

test('a press that a frozen device leaves unanswered looks overdue @once', async ({
  stage,
  page,
}) => {
  await mountGuarded(
    stage,
    `<aux-toggle label="Mute" [auxConnect]="{ state: a }" />`,
    [false, 0],
    2500,
  );
  await useSheets(page, sheet('base'));
  const toggle = page.locator('aux-toggle');
  await toggle.click();
  await expect(toggle).toHaveAttribute('data-aux-pending', 'overdue');
  await expect(toggle).toHaveCSS('outline-color', 'rgb(217, 130, 0)');
  await settled(page);
  await expect(toggle).not.toHaveCSS('outline-color', 'rgb(217, 130, 0)');
});

test('a lock releases a momentary button that is down @once', async ({ stage, page }) => {
  await mountGuarded(stage, `<aux-toggle press="1" label="Talk" [auxConnect]="{ state: a }" />`, [
    false,
    0,
  ]);
  const hand = await grab(page.locator('aux-toggle'));
  await expect.poll(() => written(page)).toEqual([true]);
  await page.evaluate(() => void host.pa.lock());
  expect(await written(page)).toEqual([true, false]);
  await hand.release();
  await settled(page);
  expect([await written(page), await stage.option('aux-toggle', 'state')]).toEqual([
    [true, false],
    false,
  ]);
});

for (const [name, [template, handle]] of Object.entries(CONTROLS)) {
  test(`a ${name} goes on from its handle when a limit is lifted in mid-drag @once`, async ({
    stage,
    page,
  }) => {
    await mountGuarded(stage, `<div style="padding-top: 200px" id="box">${template}</div>`);
    await page.evaluate(() => void (host.lift = host.pa.limit({ max: -35 })));
    const hand = await grab(page.locator(handle));
    await hand.move(0, -120);
    await page.evaluate(() => host.lift());
    await hand.move(0, -2, 2);
    const last = (await written(page)).at(-1);
    await hand.release();
    expect(last).toBeGreaterThan(-35);
    expect(last).toBeLessThan(-33);
  });
}

test('nor does a band or a native range jump to the pointer @once', async ({ stage, page }) => {
  await mountGuarded(
    stage,
    `<input type="range" min="-12" max="12" style="width: 300px" [auxConnect]="{ value: b }" /> ${BAND}`,
    [1000, 0],
  );
  await page.evaluate(() => void (host.lift = host.pb.lock()));
  const band = await grab(page.locator('.aux-eqband .aux-handle'));
  await band.move(0, -60);
  await page.evaluate(() => host.lift());
  await band.move(1, -1, 1);
  await band.release();
  expect(await written(page, 'b')).toEqual([expect.closeTo(0.3, 0)]);
  await settled(page);

  await page.evaluate(() => void (host.lift = host.pb.limit({ max: 3 })));
  const range = await grab(page.locator('input'));
  await range.move(130, 0);
  await page.evaluate(() => host.lift());
  await range.move(10, 0);
  await range.release();
  expect((await written(page, 'b')).at(-1)).toBe(3);
  await drag(page.locator('input'), 130, 0);
  expect((await written(page, 'b')).at(-1)).toBeGreaterThan(9);
});
