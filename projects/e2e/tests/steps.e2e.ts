// Keys, the wheel and modifiers, beyond what small-moves.e2e.ts sweeps.
import { FADER, mountDesk, rest, written } from '../support/desk';
import { centreOf, drag, expect, frames, grab, test } from '../support/stage';

const BOUND = '[auxConnect]="{ value: a }"';
const DIAL = 'style="width: 100px; height: 100px; margin: 200px"';

test.describe('@once', () => {
  for (const [tag, start, keys, sent] of [
    ['aux-fader min="0" max="1"', 0.25, 'ArrowUp ArrowUp Shift+ArrowDown', [0.26, 0.27, 0.23]],
    ['aux-fader min="0" max="1"', 0.97, 'ArrowUp Control+ArrowUp End', [0.98, 0.9825, 1]],
    ['aux-knob min="-1" max="1"', -0.02, 'ArrowRight PageDown Home', [0, -0.2, -1]],
    [FADER, -28, 'PageUp Shift+ArrowUp Control+ArrowUp', [-20.8, -16.8, -16.55]],
    [`${FADER} snap="6"`, -30, 'ArrowUp Control+ArrowDown PageUp', [-24, -30, -24]],
    ['aux-fader max="100" [snap]="[0, 50, 51, 100]"', 0, 'ArrowUp ArrowUp ArrowUp', [50, 51, 100]],
    ['aux-fader min="-0.3" max="1.1" snap="0.1"', 0, 'End ArrowUp Home', [1.1, 1.1, -0.3]],
    ['aux-fader max="5" snap="0.3"', 0, 'End ArrowDown', [4.8, 4.5]],
    ['aux-fader max="10" step="0.3"', 0.6, 'ArrowUp PageUp', [0.9, 1.9]],
    ['aux-fader max="10" step="1"', 3, 'ArrowUp', [4]],
    ['aux-knob max="10" step="1"', 3, 'ArrowUp', [4]],
    ['aux-valueknob max="10" [step]="1"', 3, 'ArrowUp', [4]],
    ['aux-valueknob max="10" [step]="undefined"', 3, 'ArrowUp', [3.1]],
  ] as const) {
    test(`<${tag}> at ${start} takes ${keys}`, async ({ stage, page }) => {
      await mountDesk(stage, `<${tag} ${BOUND} />`, start);
      for (const key of keys.split(' ')) await page.getByRole('slider').press(key);
      expect(await written(page)).toEqual(sent);
    });
  }

  test("Up in a value button's field is a small step too", async ({ stage, page }) => {
    await mountDesk(stage, `<aux-valuebutton ${BOUND} />`, 0.25);
    await page.locator('input').press('ArrowUp');
    expect(await written(page)).toEqual([0.26]);
  });

  test('a modifier changes the rate of a drag from then on', async ({ stage, page }) => {
    await mountDesk(stage, `<${FADER} ${BOUND} />`, -40);
    const pixel = 72 / ((await stage.option('aux-fader', 'basis')) as number);
    const hand = await grab(page.locator('.aux-handle'));
    await hand.move(0, -60, 1);
    for (const [change, key] of [
      ['down', 'Shift'],
      ['down', 'Control'],
      ['up', 'Shift'],
    ] as const) {
      await page.keyboard[change](key);
      await hand.move(0, -1, 1);
    }
    await hand.release();
    const ways = (await written(page)).map((it) => (it + 40) / pixel);
    expect(ways).toEqual([60, 64, 64.25, 65.25].map((it) => expect.closeTo(it, 6)));
  });

  test('a knob that was flung to its end stays there, and turns back at once', async ({
    stage,
    page,
  }) => {
    await mountDesk(stage, `<aux-knob max="300" ${DIAL} ${BOUND} />`, 200);
    const hand = await grab(page.locator('svg'));
    for (const distance of [-150, -1, 10]) await hand.move(0, distance, 1);
    expect(await written(page)).toEqual([300, 300, 290]);
  });

  test("the handle for a band's Q has as much travel as a knob", async ({ stage, page }) => {
    await mountDesk(
      stage,
      `<aux-equalizer [range_z]="{ min: 1, max: 11 }"><aux-equalizer-band freq="1000" [auxConnect]="{ q: a }" /></aux-equalizer>`,
      2,
    );
    // AUX throws if it has this before it has drawn.
    await page.evaluate(() => kit.widget('aux-equalizer-band').set('z_handle', 'right'));
    await drag(page.locator('.aux-zhandle'), 30, 0, 1);
    expect(await written(page)).toEqual([expect.closeTo(3, 1)]);
  });

  test('each axis of an aux-drag3d keeps to its snap', async ({ stage, page }) => {
    await mountDesk(
      stage,
      `<aux-drag3d ${DIAL} range_x='json:{ "min": 0, "max": 1, "basis": 200, "snap": 0.1 }' [auxConnect]="{ x: a }" />`,
      0.2,
    );
    await drag(page.locator('aux-drag3d'), 20, 10, 2);
    expect((await written(page)).at(-1)).toBe(0.3);
  });

  test('a reversed fader stands in the right place on each breakpoint', async ({ stage, page }) => {
    await mountDesk(
      stage,
      `<${FADER} reverse scale="json:[0, 0.75, 1, -60, 0, 12]" [auxBind]="{ value: a }" />`,
    );
    const heights = [];
    for (const value of [-60, -59.9, -0.1, 0, 11.9, 12]) {
      await page.evaluate((it) => host.a.reports.next(it), value);
      await frames(page);
      heights.push((await centreOf(page.locator('.aux-handle'))).y);
    }
    expect(heights).toEqual(heights.toSorted((a, b) => a - b));
    expect(heights[5] - heights[0]).toBeGreaterThan(300);
  });

  test('a short swipe on a trackpad is not many notches @chromium', async ({ stage, page }) => {
    await mountDesk(stage, `<aux-knob max="10" snap="1" ${DIAL} ${BOUND} />`, 2);
    await page.locator('svg').hover();
    // All at once, so that a slow machine makes no pause between them.
    await page.locator('svg').evaluate((it) => {
      for (let event = 0; event < 25; event++) {
        it.dispatchEvent(new WheelEvent('wheel', { deltaY: -2, bubbles: true, cancelable: true }));
      }
    });
    await rest(page);
    await page.mouse.wheel(0, -100);
    await expect.poll(() => written(page)).toEqual([3, 4, 5]);
  });
});
