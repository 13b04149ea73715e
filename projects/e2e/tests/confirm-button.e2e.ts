import { Locator } from '@playwright/test';
import { mountDesk, written } from '../support/desk';
import { expect, test } from '../support/stage';

const PRESSES: Record<string, (button: Locator) => Promise<void>> = {
  mouse: (button) => button.click(),
  finger: (button) => button.tap(),
  keys: (button) => button.press('Enter'),
};

test.use({ hasTouch: true });

for (const [name, press] of Object.entries(PRESSES)) {
  test(`a button that asks first writes at the second press, by ${name} @once`, async ({
    stage,
    page,
  }) => {
    await mountDesk(
      stage,
      `<aux-confirmbutton label="48 V on" label_confirm="Sure?" interrupt="400" timeout="0" (confirmed)="a.set(true)" />`,
      false,
      800,
    );
    const button = page.locator('aux-confirmbutton');
    await press(button);
    await expect(button).toHaveText('Sure?');
    await page.waitForTimeout(450);
    expect(await written(page)).toEqual([]);
    await press(button);
    await expect(button).toHaveText('48 V on');
    expect(await written(page)).toEqual([true]);
  });
}
