import { Locator } from '@playwright/test';
import { FADER, mountDesk, rest, written } from '../support/desk';
import { centreOf, expect, test, touch } from '../support/stage';

const BOUND = '[auxConnect]="{ value: a }"';
const RANGE = 'min="-60" max="12" style="width: 100px; min-height: 100px; margin: 100px"';

const HANDLES = {
  'aux-fader': '.aux-handle',
  'aux-knob': 'svg',
  'aux-valueknob': 'svg',
  'aux-valuebutton': '.aux-scale',
};

/** Two presses that the browser counts as a double click, each with a drag of its own length. */
async function pressTwice(target: Locator, ...drags: number[]) {
  const { mouse } = target.page();
  const at = await centreOf(target);
  await mouse.move(at.x, at.y);
  for (const [index, distance] of drags.entries()) {
    await mouse.down({ clickCount: index + 1 });
    if (distance) await mouse.move(at.x, (at.y += distance));
    await mouse.up({ clickCount: index + 1 });
  }
}

/** With the times of a quick finger, however slow the machine is. */
async function tapTwice(target: Locator, pause = 0.1) {
  const input = await target.page().context().newCDPSession(target.page());
  const point = await centreOf(target);
  const start = Date.now() / 1000;
  for (const [index, time] of [0, 0.05, 0.05 + pause, 0.1 + pause].entries()) {
    await input.send('Input.dispatchTouchEvent', {
      ...(index % 2
        ? { type: 'touchEnd', touchPoints: [] }
        : { type: 'touchStart', touchPoints: [point] }),
      timestamp: start + time,
    });
  }
}

test.use({ hasTouch: true });

test.describe('@once', () => {
  for (const [tag, handle] of Object.entries(HANDLES)) {
    test(`a double click resets <${tag}>, unless it has a drag in it`, async ({ stage, page }) => {
      await mountDesk(stage, `<${tag} ${RANGE} ${BOUND} />`, -40);
      await pressTwice(page.locator(handle), 0, 6);
      await pressTwice(page.locator(handle), 6, 0);
      expect(await written(page)).toHaveLength(2);
      expect(Math.max(...(await written(page)))).toBeLessThan(-40);
      // A hand is never quite still.
      await pressTwice(page.locator(handle), 1, 1);
      expect((await written(page)).at(-1)).toBe(0);
    });

    test(`a double tap resets <${tag}> only where reset is given`, async ({ stage, page }) => {
      await mountDesk(
        stage,
        `<${tag} ${RANGE} [auxConnect]="{ value: b }" /><${tag} ${RANGE} reset="-6" ${BOUND} />`,
      );
      const [without, withReset] = await page.locator(handle).all();
      await tapTwice(without);
      await tapTwice(withReset);
      await expect.poll(() => written(page)).toEqual([-6]);
      expect(await written(page, 'b')).toEqual([]);
    });
  }

  test('two slow taps, or a tap and a drag, reset nothing', async ({ stage, page }) => {
    await mountDesk(stage, `<${FADER} [reset]="0" ${BOUND} />`, -40);
    const handle = page.locator('.aux-handle');
    await tapTwice(handle, 0.5);
    await page.waitForTimeout(1100);
    await (await touch(handle)).release();
    const finger = await touch(handle);
    await finger.move(20);
    await finger.release();
    expect(Math.max(...(await written(page)))).toBeLessThan(-40);
  });

  test("a double click or tap beside the handle is the page's", async ({ stage, page }) => {
    await mountDesk(
      stage,
      `<${FADER} label="Kick" reset="0" ${BOUND} (dblclick)="log.push('heard')" />`,
    );
    await page.locator('.aux-handle').click();
    await page.getByText('Kick').dblclick();
    await page.locator('.aux-track').dblclick({ position: { x: 5, y: 5 } });
    expect(await page.evaluate(() => host.log)).toEqual(['heard', 'heard']);
    await tapTwice(page.locator('.aux-scale'));
    await rest(page);
    expect(await written(page)).toEqual([]);
  });

  test('a reset that is switched off, or bound to nothing, sends nothing', async ({
    stage,
    page,
  }) => {
    await mountDesk(
      stage,
      `<${FADER} reset="0" bind_dblclick="false" ${BOUND} /><${FADER} [reset]="undefined" ${BOUND} />`,
    );
    for (const handle of await page.locator('.aux-handle').all()) {
      await handle.dblclick();
      await tapTwice(handle);
    }
    expect(await written(page)).toEqual([]);
  });

  test("a double click resets one end of a spread, as the user's change", async ({
    stage,
    page,
  }) => {
    await mountDesk(
      stage,
      `<aux-spread min="-60" max="12" lower="-50" upper="6" style="width: 400px" [auxConnect]="{ lower: a, upper: b }" />`,
    );
    await page.evaluate(() => host.b.reports.next(-10));
    await page.locator('.aux-scale').dblclick();
    await page.locator('.aux-upper').dblclick();
    expect([await written(page), await written(page, 'b')]).toEqual([[], [6]]);
    expect(await stage.option('aux-spread', 'lower')).toBe(-30);
  });

  test('with bind_click, a drag that ends beside the handle is no click', async ({
    stage,
    page,
  }) => {
    await mountDesk(stage, `<${FADER} bind_click ${BOUND} />`, -40);
    await page.keyboard.down('Control');
    await page.keyboard.down('Shift');
    await pressTwice(page.locator('.aux-handle'), -120);
    expect(await written(page)).toEqual([expect.closeTo(-34, -0.5)]);
    await page.locator('.aux-track').click({ position: { x: 5, y: 5 } });
    expect((await written(page)).at(-1)).toBeGreaterThan(6);
  });
});
