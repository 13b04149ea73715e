import { Page } from '@playwright/test';
import { mountDesk, report } from '../support/desk';
import { expect, frames, test } from '../support/stage';

const LOOK = 'min="-60" max="12" foreground="black" style="height: 300px"';

/** How much of the first bar is lit, from 0 to 1. AUX covers the rest. */
async function litShare(page: Page) {
  await frames(page);
  return page
    .locator('canvas.aux-mask')
    .first()
    .evaluate((canvas: HTMLCanvasElement) => {
      // From a copy, since the browser complains of a canvas that is read often.
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d')!;
      copy.drawImage(canvas, 0, 0);
      const { data } = copy.getImageData(1, 0, 1, canvas.height);
      return data.filter((alpha, index) => index % 4 === 3 && alpha === 0).length / canvas.height;
    });
}

test.describe('@once', () => {
  for (const tag of ['aux-levelmeter', 'aux-multimeter count="1"']) {
    test(`<${tag}> that falls goes on after a reading beyond its range`, async ({
      stage,
      page,
    }) => {
      await mountDesk(stage, `<${tag} ${LOOK} falling="30" [auxBind]="{ value: a }" />`, -60);
      await report(page, -733);
      await page.evaluate(() => (host.timer = setInterval(() => host.a.reports.next(-10), 20)));
      await expect.poll(() => litShare(page)).toBeCloseTo(50 / 72, 1);
      await page.evaluate(() => clearInterval(host.timer));
      await report(page, 5000);
      await expect.poll(() => litShare(page)).toBeLessThan(0.1);
    });
  }

  for (const tag of ['aux-meter', 'aux-levelmeter']) {
    test(`<${tag}> shows any reading beyond its range at that end`, async ({ stage, page }) => {
      await mountDesk(stage, `<${tag} ${LOOK} scale="decibel" [auxBind]="{ value: a }" />`);
      for (const reading of [200, -1e10, 3.4e38, -3.4e38]) {
        await report(page, reading);
        expect(await litShare(page), `${reading}`).toBeCloseTo(reading > 0 ? 1 : 0, 1);
      }
    });
  }
});
