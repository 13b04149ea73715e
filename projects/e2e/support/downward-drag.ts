import { Stage, drag, expect } from './stage';

/** Drags the page's one fader down from -10, sees that it never jumps or fails, and gives where it ends. */
export async function dragDown({ page }: Stage) {
  const fader = page.locator('aux-fader');
  await expect.poll(() => page.evaluate(() => kit.widget('aux-fader').get('value'))).toBe(-10);
  await page.evaluate(() => {
    host.shown = [];
    kit.widget('aux-fader').on('set_value', (value: number) => void host.shown.push(value));
  });
  await drag(page.locator('.aux-handle'), 0, 60, 30);
  await expect(fader).not.toHaveAttribute('data-aux-pending');
  await expect(fader).not.toHaveAttribute('data-aux-failed');
  const shown: number[] = await page.evaluate(() => host.shown);
  expect(shown).toEqual(shown.toSorted((a, b) => b - a));
  expect(shown.at(-1)).toBeLessThan(-15);
  return shown.at(-1);
}
