import { drag, expect, test } from '../support/showcase';

test('an edited manifest rebuilds the strips, live on the mixer @once', async ({ desk, page }) => {
  await page.getByRole('link', { name: 'Panels' }).click();
  const [editor, problems] = [page.getByLabel('Manifest'), page.locator('#problems')];
  const strip = page.locator('aux-panel').first();
  await expect(strip.locator('> aux-label')).toHaveText('Kick');
  const original = await editor.inputValue();
  await drag(strip.locator('aux-fader .aux-handle'), 0, 400);
  await expect(strip.locator('aux-fader')).toHaveJSProperty('value', -60);

  await editor.fill(original.replace('"aux-fader"', '"aux-valueknob"'));
  await expect(strip.locator('aux-valueknob')).toHaveJSProperty('value', -60);
  await expect(problems).toContainText('No problems.');

  await editor.fill(original.replace('"aux-fader"', '5'));
  await expect(problems).toContainText('members[4].artifactId: Expected a tag name');
  await expect(strip.locator('aux-valueknob')).toBeVisible();

  await editor.fill(original.replace('"slot": "base"', '"slot": "bsae"'));
  await expect(problems.locator('p')).toHaveText([/inits\[3]: <aux-knob> has no option "bsae"/]);
  await desk.button('Start again').click();
  await expect(problems).toContainText('No problems.');

  await page.getByRole('link', { name: 'Console' }).click();
  await expect.poll(() => desk.gain('Kick')).toBe(-60);
});
