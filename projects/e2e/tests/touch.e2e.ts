import { FADER, mountDesk, written } from '../support/desk';
import { expect, test, touch } from '../support/stage';

const RANGE = 'min="-60" max="12"';
const BOUND = '[auxConnect]="{ value: a }"';

const HANDLES = {
  'aux-fader .aux-handle': `<${FADER} ${BOUND} />`,
  'aux-knob svg': `<aux-knob ${RANGE} direction="vertical" ${BOUND} />`,
  'aux-valueknob svg': `<aux-valueknob ${RANGE} direction="vertical" ${BOUND} />`,
  'aux-spread .aux-upper': `<aux-spread layout="left" ${RANGE} lower="-60" style="height: 400px" [auxConnect]="{ upper: a }" />`,
  'aux-chart .aux-handle': `<aux-chart style="width: 300px; height: 400px" [range_x]="{ min: 0, max: 1 }" [range_y]="{ min: -60, max: 12 }"><aux-chart-handle x="0.5" [auxConnect]="{ y: a }" /></aux-chart>`,
};

const inLongPage = (tag: string) =>
  `<p style="height: 100px"></p>${tag}<p style="height: 3000px"></p>`;

test.use({ hasTouch: true });

for (const [handle, tag] of Object.entries(HANDLES)) {
  test(`a finger drags ${handle} all the way, and the page stays @once`, async ({
    stage,
    page,
  }) => {
    await mountDesk(stage, inLongPage(tag));
    const finger = await touch(page.locator(handle));
    await finger.move(-50);
    const halfway = (await written(page)).at(-1);
    await finger.move(-40);
    await finger.release();
    expect(halfway).toBeGreaterThan(-25);
    expect((await written(page)).at(-1)).toBeGreaterThan(halfway + 4);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
}

test('a finger beside the handle scrolls the page @once', async ({ stage, page }) => {
  await mountDesk(stage, inLongPage(HANDLES['aux-fader .aux-handle']));
  const finger = await touch(page.locator('.aux-scale'));
  await finger.move(-90);
  await finger.release();
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(30);
  expect(await written(page)).toEqual([]);
});
