// The console's MIDI panel, with its drawn unit and with a simulated controller.
import { AxeBuilder } from '@axe-core/playwright';
import { Locator } from '@playwright/test';
import { plugController } from '../support/midi';
import { Desk, drag, expect, frames, test, touch } from '../support/showcase';

const INPUTS = {
  mouse: {
    press: (button: Locator) => button.click(),
    pull: (handle: Locator) => drag(handle, 0, 30),
  },
  keys: {
    press: (button: Locator) => button.press('Enter'),
    async pull(handle: Locator) {
      for (let count = 0; count < 2; count++) await handle.press('PageDown');
    },
  },
  touch: {
    press: (button: Locator) => button.tap(),
    async pull(handle: Locator) {
      await handle.evaluate((it) => it.scrollIntoView({ block: 'center' }));
      await frames(handle.page());
      const finger = await touch(handle);
      await finger.move(30);
      await finger.release();
    },
  },
};

const displayOf = (desk: Desk, strip: number) => desk.strip(`Unit ${strip}`).locator('.display');
/** Where a fader of the unit stands, in the console's dB. */
const placeOf = async (desk: Desk, strip: number) => (await desk.gain(`Unit ${strip}`)) * 72 - 60;

test.use({ hasTouch: true });

for (const [[name, { press, pull }], delay] of Object.entries(INPUTS).flatMap((it) => [
  [it, '0'] as const,
  [it, '800'] as const,
])) {
  test(`the drawn unit works the console, by ${name} at ${delay} ms @once`, async ({
    desk,
    page,
  }) => {
    await page.getByLabel('Delay').selectOption(delay);
    await expect(page.locator('[data-aux-stale], [data-aux-waiting]')).toHaveCount(0);
    if (name === 'touch') await page.setViewportSize({ width: 390, height: 844 });
    await press(desk.button('MIDI'));
    await expect(displayOf(desk, 2)).toHaveText('Snare -6.0');
    await expect(desk.button('Unit 1 select')).toHaveAttribute('aria-pressed', 'true');

    await pull(desk.handle('Unit 2'));
    await expect.poll(() => desk.gain('Snare')).toBeLessThan(-15);
    await page.waitForTimeout(Number(delay) + 400);
    expect(await placeOf(desk, 2)).toBeCloseTo(await desk.gain('Snare'), 0);
    await press(desk.button('Undo'));
    await expect.poll(() => placeOf(desk, 2)).toBeCloseTo(-6, 0);

    await press(desk.button('Bank right'));
    await expect(displayOf(desk, 1)).toHaveText('Keys -8.0');
    await press(desk.button('Unit 3 mute'));
    // Pad and Strings are a pair.
    await expect(desk.button('Unit 4 mute')).toHaveAttribute('aria-pressed', 'true');

    await page.getByRole('combobox', { name: 'Mode' }).selectOption('learn');
    await expect(displayOf(desk, 1)).toHaveText('');
    await press(desk.button('Learn ch/1/gain'));
    await pull(desk.handle('Unit 1'));
    await expect(page.getByLabel('Learnt controls')).toContainText(
      'Pitch bend, channel 1 → ch/1/gain',
    );
    await expect.poll(() => placeOf(desk, 1)).toBeCloseTo(-2, 0);
    await pull(desk.handle('Unit 1'));
    await expect.poll(() => desk.gain('Kick')).toBeLessThan(-10);
    expect(
      await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
    ).toBeLessThanOrEqual(0);
  });
}

test('a real controller is learnt, shown the way, and remembered @once', async ({ desk, page }) => {
  const cable = await plugController(page);
  const move = (...values: number[]) => cable.send(...values.map((it) => [0xb0, 7, it]));
  const open = async () => {
    await page.reload();
    await desk.button('MIDI').click();
    await page.getByRole('combobox', { name: 'Mode' }).selectOption('learn');
    await page.getByRole('combobox', { name: 'Controller' }).selectOption('real');
    await expect(desk.button('Learn ch/')).toBeEnabled();
  };
  await open();
  await desk.handle('Bass').click();
  await desk.button('Learn ch/7/gain').click();
  await move(10, 12, 14, 16, 18);
  await expect(desk.button('Forget CC 7')).toBeVisible();
  await open();
  await move(20);
  await expect(page.getByLabel('Learnt controls')).toContainText('move up');
  expect(await desk.gain('Bass')).toBe(-6);
  await move(60, 100, 127);
  await expect.poll(() => desk.gain('Bass')).toBe(12);
  const { violations } = await new AxeBuilder({ page }).include('app-hardware').analyze();
  expect(violations).toEqual([]);
});

test('it says what to do where there is no Web MIDI, and goes back to the drawn unit @once', async ({
  desk,
  page,
}) => {
  await page.evaluate(() => Reflect.deleteProperty(Navigator.prototype, 'requestMIDIAccess'));
  await desk.button('MIDI').click();
  const controller = page.getByRole('combobox', { name: 'Controller' });
  await controller.selectOption('real');
  await expect(page.getByLabel('MIDI status')).toContainText('no Web MIDI');
  await controller.selectOption('drawn');
  await expect(displayOf(desk, 1)).toHaveText('Kick -2.0');
  const { violations } = await new AxeBuilder({ page }).include('app-hardware').analyze();
  expect(violations).toEqual([]);
});
