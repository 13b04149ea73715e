import { Page } from '@playwright/test';
import { test as base, expect } from './stage';

/** The console of the built showcase, as a user meets it. */
export class Desk {
  constructor(readonly page: Page) {}

  strip(name: string) {
    return this.page.getByRole('group', { name, exact: true });
  }

  handle(name: string) {
    return this.strip(name).locator('aux-fader .aux-handle');
  }

  button(name: string) {
    return this.page.getByRole('button', { name });
  }

  gain(name: string) {
    return this.strip(name)
      .locator('aux-fader')
      .evaluate((fader: any) => fader.auxWidget.get('value'));
  }

  /** The highest reading that a strip's meter is given during one bar of the loop. */
  peak(name: string) {
    return this.strip(name)
      .locator('aux-levelmeter')
      .evaluate(async ({ auxWidget }: any) => {
        let peak = -60;
        auxWidget.set('falling', 0);
        await new Promise((resolve) => setTimeout(resolve, 400));
        auxWidget.on('set_value', (value: number) => void (peak = Math.max(peak, value)));
        await new Promise((resolve) => setTimeout(resolve, 2200));
        return peak;
      });
  }
}

export const test = base.extend<{ desk: Desk }>({
  desk: async ({ page, sites }, use) => {
    await page.goto(sites.showcase);
    const desk = new Desk(page);
    await expect(desk.strip('Bells')).toBeVisible();
    await use(desk);
    // The showcase shows failures on the page, not in the console.
    await expect(page.getByRole('alert')).toHaveCount(0);
  },
});

export * from './gestures';
export { expect };
