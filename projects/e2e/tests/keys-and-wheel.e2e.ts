import { DEPARTURES, FADER, mountDesk, report, rest, setFlag, written } from '../support/desk';
import { centreOf, drag, expect, frames, grab, test } from '../support/stage';

const HEARD = `(auxGestureStart)="a.written.push('start')" (auxGestureEnd)="a.written.push('end')"`;
const RANGE = 'input type="range" min="-60" max="12"';

for (const tag of [FADER, 'aux-knob min="-60" max="12"', RANGE]) {
  const name = tag.split(' ')[0];
  const focusable = tag === RANGE ? 'input' : '[role=slider]';

  test(`a key that is held on <${name}> is one gesture`, async ({ stage, page }) => {
    await mountDesk(
      stage,
      `<${tag} [auxConnect]="{ value: { to: a, send: 'release' } }" ${HEARD} />`,
      -40,
    );
    await page.locator(focusable).focus();
    await page.keyboard.down('ArrowUp');
    await report(page, -50);
    // A key takes about this long to repeat.
    await page.waitForTimeout(500);
    for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('ArrowUp');
    await page.keyboard.up('ArrowUp');
    await expect.poll(() => written(page)).toEqual(['start', -36, 'end']);
  });

  test(`a key that is held on <${name}> stays with its target @once`, async ({ stage, page }) => {
    await mountDesk(stage, `<${tag} [auxConnect]="{ value: flag() ? b : a }" />`, -40);
    await report(page, 0, 'b');
    await page.locator(focusable).focus();
    await page.keyboard.down('ArrowUp');
    await setFlag(page);
    await rest(page);
    await page.keyboard.down('ArrowUp');
    await page.keyboard.up('ArrowUp');
    await rest(page);
    await page.keyboard.press('ArrowDown');
    expect([await written(page), await written(page, 'b')]).toEqual([[-39, -38], [-1]]);
  });
}

for (const [name, depart] of Object.entries(DEPARTURES)) {
  test(`a drag and a held key end when ${name} @once`, async ({ stage, page }) => {
    await mountDesk(
      stage,
      `<${FADER} [auxConnect]="{ value: { to: a, send: 'release' } }" ${HEARD} />`,
    );
    const hand = await grab(page.locator('.aux-handle'));
    await hand.move(0, -20);
    const value = (await stage.option('aux-fader')) as number;
    await page.evaluate(depart);
    await hand.move(0, -20);
    await hand.release();
    await page.keyboard.down('ArrowUp');
    await page.evaluate(depart);
    await expect
      .poll(() => written(page))
      .toEqual(['start', value, 'end', 'start', value + 1, 'end']);
  });
}

test("a fader ignores the browser's shortcuts, and a key that was pressed elsewhere @once", async ({
  stage,
  page,
}) => {
  await mountDesk(
    stage,
    `<${FADER} [auxConnect]="{ value: a }" /><${FADER} [auxConnect]="{ value: b }" />`,
  );
  const [first, second] = await page.getByRole('slider').all();
  await first.press('Meta+ArrowUp');
  await first.press('Alt+ArrowUp');
  await page.keyboard.down('ArrowUp');
  await second.focus();
  await page.keyboard.down('ArrowUp');
  expect([await written(page), await written(page, 'b')]).toEqual([[-29], []]);
});

test('a disabled fader takes no keys, and ends its drag @once', async ({ stage, page }) => {
  await mountDesk(stage, `<${FADER} [disabled]="flag()" [auxConnect]="{ value: a }" />`);
  const hand = await grab(page.locator('.aux-handle'));
  await hand.move(0, -20, 1);
  await setFlag(page);
  await frames(page);
  await hand.move(0, -20);
  await hand.release();
  await page.keyboard.press('ArrowUp');
  expect(await written(page)).toHaveLength(1);
});

for (const tag of ['aux-fader', 'aux-knob', 'aux-valueknob', 'aux-valuebutton', 'aux-slider']) {
  test(`no step on <${tag}> moves a device that is out of range the other way @once`, async ({
    stage,
    page,
  }) => {
    await mountDesk(
      stage,
      `<${tag} min="-60" max="12" style="width: 100px; min-height: 60px" [auxConnect]="{ value: a }" />`,
      20,
    );
    const slider = page.getByRole('slider');
    for (const key of ['ArrowUp', 'Shift+ArrowUp', 'End']) await slider.press(key);
    await page.locator(tag).hover();
    await page.mouse.wheel(0, -100);
    await drag(slider, 0, -20);
    await rest(page);
    await report(page, -Infinity);
    await slider.press('ArrowDown');
    expect([await written(page), await stage.option(tag)]).toEqual([[], -60]);
    for (const key of ['ArrowUp', 'ArrowDown']) await slider.press(key);
    expect(await written(page)).toEqual([-59, -60]);
  });
}

test('a band that is out of range keeps its gain while it is dragged sideways @once', async ({
  stage,
  page,
}) => {
  await mountDesk(
    stage,
    `<aux-equalizer style="margin: 40px"><aux-equalizer-band q="1" y_max="12" [auxConnect]="{ gain: a, freq: b }" /></aux-equalizer>`,
    1000,
  );
  await drag(page.locator('.aux-eqband .aux-handle'), 40, 0, 2);
  expect([await written(page), (await written(page, 'b')).length]).toEqual([[], 2]);
  await report(page, -Infinity);
  const [gain, bottom] = await page.evaluate(() => [
    kit.widget('aux-equalizer-band').get('gain'),
    kit.widget('aux-equalizer').range_y.get('min'),
  ]);
  expect(gain).toBe(bottom);
});

test('a double click resets a device that is out of range @once', async ({ stage, page }) => {
  await mountDesk(stage, '<aux-fader min="-60" max="0" [auxConnect]="{ value: a }" />', 6);
  await page.locator('.aux-handle').dblclick();
  expect(await written(page)).toEqual([0]);
});

test.describe('the wheel @chromium', () => {
  const strips = (tag: string, count: number) =>
    `<${tag} style="flex: none; width: 100px" [auxConnect]="{ value: a }" />`.repeat(count);

  for (const tag of [FADER, 'aux-knob min="-60" max="12"', 'aux-valuebutton min="-60" max="12"']) {
    test(`scrolls a console of <${tag.split(' ')[0]}> sideways @once`, async ({ stage, page }) => {
      await mountDesk(
        stage,
        `<main style="display: flex; width: 400px; overflow: auto">${strips(tag, 12)}</main>`,
      );
      await page.getByRole('slider').first().hover();
      for (let notch = 0; notch < 10; notch++) await page.mouse.wheel(40, notch % 2 ? 3 : 0);
      await expect
        .poll(() => page.locator('main').evaluate((it) => it.scrollLeft))
        .toBeGreaterThan(300);
      expect(await written(page)).toEqual([]);
    });
  }

  for (const pause of [0, 600]) {
    test(`scrolls past a fader at a notch every ${pause} ms, and turns it once aimed at @once`, async ({
      stage,
      page,
    }) => {
      await mountDesk(
        stage,
        `<div style="height: 300px"></div>${strips(FADER, 1)}<div style="height: 2000px"></div>`,
      );
      const { x } = await centreOf(page.locator('aux-fader'));
      await page.mouse.move(x, 200);
      for (let notch = 1; notch <= 3; notch++) {
        await page.mouse.wheel(0, 120);
        await page.waitForFunction((top) => scrollY >= top, notch * 120);
        await page.waitForTimeout(pause);
      }
      expect(await written(page)).toEqual([]);
      await page.waitForTimeout(500);
      await page.mouse.move(x, 190);
      await page.mouse.wheel(0, -120);
      await expect.poll(() => written(page)).toEqual([expect.closeTo(-29.8, 1)]);
      expect(await page.evaluate(() => scrollY)).toBe(360);
    });
  }

  for (const [position, pause] of [
    ['sticky', 0],
    ['fixed', 0],
    ['static', 600],
  ] as const) {
    test(`turns a ${position} fader in a list that code scrolls @once`, async ({ stage, page }) => {
      await mountDesk(
        stage,
        `<main style="height: 500px; overflow: auto">
           <div style="position: ${position}; top: 0">${strips(FADER, 1)}</div>
           <div style="height: 2000px"></div>
         </main>`,
      );
      await page.locator('main').evaluate((list) => {
        setInterval(() => (list.scrollTop = list.scrollTop ? 0 : 2), 100);
      });
      await page.waitForTimeout(250);
      const { x, y } = await centreOf(page.locator('aux-fader'));
      await page.mouse.move(x, y);
      await page.waitForTimeout(pause);
      for (let notch = 0; notch < 3; notch++) {
        await page.mouse.wheel(0, -120);
        await page.waitForTimeout(120);
      }
      await expect.poll(() => written(page)).toHaveLength(3);
    });
  }

  test('stays with the target that it began on, on a slider too @once', async ({ stage, page }) => {
    await mountDesk(
      stage,
      `<aux-slider min="-60" max="12" style="width: 100px; height: 100px" [auxConnect]="{ value: flag() ? b : a }"
         (useraction)="flag.set(true)" />`,
    );
    await report(page, 0, 'b');
    await page.locator('aux-slider').hover();
    await Promise.all([1, 2, 3].map(() => page.mouse.wheel(0, -100)));
    await expect.poll(() => stage.option('aux-slider')).toBeGreaterThan(-1);
    expect((await written(page, 'b')).filter((it) => it < 0)).toEqual([]);
    expect((await written(page)).length).toBeGreaterThan(0);
  });
});
