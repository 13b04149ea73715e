import {
  describeAs,
  expectWrite,
  lastWrite,
  mountDescribed,
  tell,
  writes,
} from '../support/described-desk';
import { rest } from '../support/desk';
import { drag, expect, test, typeOver } from '../support/stage';

const RANGE = `<input type="range" style="width: 416px" [auxParameter]="'desk:' + path()" />`;

test('a range with a law moves in position, by pointer and by keys', async ({ stage, page }) => {
  await mountDescribed(stage, `${RANGE}<span auxParameter="desk:fader"></span>`, {
    roundTrip: 200,
  });
  const range = page.getByRole('slider', { name: 'fader' });
  await expect(range).toHaveAttribute('aria-valuetext', '-10.0 dB');
  await drag(range, -100, 0);
  expect(await lastWrite(page)).toBeCloseTo(0.25, 2);
  await expect(page.locator('span')).toHaveText(/^-(29|30)\.\d dB$/);
  for (const [key, text] of [
    ['End', '10.0 dB'],
    ['ArrowLeft', '9.0 dB'],
    ['Shift+ArrowLeft', '8.8 dB'],
    ['Home', '-inf dB'],
  ]) {
    await page.keyboard.press(key);
    await expect(range).toHaveAttribute('aria-valuetext', text);
  }
  await expectWrite(page, 0);
});

test('a range follows its target, and keeps nothing of a description @once', async ({
  stage,
  page,
}) => {
  await mountDescribed(stage, RANGE);
  const state = () =>
    page
      .locator('input')
      .evaluate((it: HTMLInputElement) => [it.min, it.max, it.step, it.value, it.ariaLabel]);
  await page.evaluate(() => host.path.set('trim'));
  await expect.poll(state).toEqual(['-18', '18', '0.25', '0', 'trim']);
  await page.evaluate(() => host.path.set('ratio'));
  await expect.poll(state).toEqual(['0', '11', '1', '3', 'ratio']);
  await page.evaluate(() => host.path.set('bare'));
  await expect.poll(state).toEqual(['', '', '', '0', null]);
  expect(await writes(page)).toEqual([]);
});

test("a range's own end is in the value's unit, also when it comes later @once", async ({
  stage,
  page,
}) => {
  await mountDescribed(
    stage,
    `<label>Level ${RANGE.replace('style', '[attr.max]="limit() || null" style')}</label>`,
  );
  await page.evaluate(() => host.limit.set(5));
  const range = page.getByRole('slider', { name: 'Level' });
  await expect(range).toHaveAttribute('min', '-90');
  await expect(range).toHaveAttribute('max', '5');
  expect(Number(await range.inputValue())).toBe(-10);
});

test('a select gets its options, and a checkbox its switch', async ({ stage, page }) => {
  await mountDescribed(
    stage,
    `<select auxParameter="desk:ratio"></select><input type="checkbox" auxParameter="desk:on" />`,
  );
  await expect(page.locator('option:checked')).toHaveText('2:1');
  await page.locator('select').selectOption('10:1');
  await page.getByRole('checkbox', { name: 'on' }).uncheck();
  expect(await writes(page)).toEqual([9, 0]);
  await rest(page);
  await page.locator('select').blur();
  await describeAs(page, 'ratio', undefined);
  await expect(page.locator('option')).toHaveCount(0);
});

test('a text field shows and takes units, and sends only what is entered and makes sense', async ({
  stage,
  page,
}) => {
  await mountDescribed(stage, `<input auxParameter="desk:frequency" />`);
  const field = page.locator('input');
  await expect(field).toHaveValue('632 Hz');
  await field.click();
  for (const text of ['loud', '', '90k']) {
    await typeOver(page, text, 'Enter');
    await expect(field).toHaveValue('632 Hz');
  }
  await typeOver(page, '2k', 'Enter');
  await expect(field).toHaveValue('1.98 kHz');
  expect(await writes(page)).toEqual([133 / 200]);
});

test('a number field steps along a curve, and a meter has its range @once', async ({
  stage,
  page,
}) => {
  await mountDescribed(
    stage,
    `<input type="number" auxParameter="desk:frequency" /><meter auxParameter="desk:meter"></meter>`,
  );
  await expect(page.locator('input')).toHaveValue('632.5');
  await page.locator('input').press('ArrowUp');
  await expectWrite(page, 102 / 200);
  const meter = () =>
    page.locator('meter').evaluate((it: HTMLMeterElement) => [it.min, it.value, it.max]);
  expect(await meter()).toEqual([-60, -20, 0]);
  await tell(page, 'meter', 0);
  await expect.poll(meter).toEqual([-60, -60, 0]);
});

test('an emptied number field and an ambiguous number send nothing @once', async ({
  stage,
  page,
}) => {
  await mountDescribed(
    stage,
    `<input id="number" type="number" auxParameter="desk:trim" /><input id="text" auxParameter="desk:hold" />`,
  );
  await page.locator('#text').click();
  await typeOver(page, '1,500', 'Enter');
  await page.locator('#number').click();
  await typeOver(page, '');
  await rest(page);
  expect(await writes(page)).toEqual([]);
  await page.keyboard.type('9');
  await expectWrite(page, 0.75);
});
