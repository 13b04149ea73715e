import { Locator } from '@playwright/test';
import { centreOf, expect, frames, test, touch } from '../support/showcase';

const WIDTH = 390;

test.use({ hasTouch: true, viewport: { width: WIDTH, height: 780 } });

const boxesOf = (elements: Locator) =>
  elements.evaluateAll((all) => all.map((it): DOMRect => it.getBoundingClientRect().toJSON()));

async function swipeLeft(from: Locator, distance: number) {
  const input = await from.page().context().newCDPSession(from.page());
  const { x, y } = await centreOf(from);
  await input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
  for (let step = 1; step <= 10; step++) {
    const touchPoints = [{ x: x - (distance * step) / 10, y: y + step }];
    await input.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints });
  }
  // A finger that rests starts no fling, which the next tap would only stop.
  await from.page().waitForTimeout(300);
  await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

test.describe('on a phone @once', () => {
  test('the console has room for a finger, and for the compressor', async ({ desk: { page } }) => {
    await frames(page);
    const strips = await boxesOf(page.locator('app-strip'));
    const widgets = await boxesOf(page.locator('.travel > *'));
    const spills = widgets.filter(({ left, right }, index) => {
      const strip = strips[index >> 1];
      return left < strip.left || right > strip.right;
    });
    expect([widgets.length, spills]).toEqual([34, []]);
    const targets = await boxesOf(
      page.locator('button:visible, aux-toggle, aux-knob, aux-fader .aux-handle'),
    );
    expect(targets.filter(({ width, height }) => Math.min(width, height) < 34)).toEqual([]);
    const [header, compressor] = await boxesOf(page.locator('header, aux-compressor'));
    expect(header.height).toBeLessThan(50);
    expect([compressor.width > 200, compressor.left > 0, compressor.right < WIDTH]).toEqual([
      true,
      true,
      true,
    ]);

    await page.getByRole('button', { name: 'Mixer settings' }).tap();
    await expect(page.getByLabel('Delay')).toBeInViewport({ ratio: 1 });
  });

  test('a swipe scrolls the strips and moves no fader, and a handle moves one', async ({
    desk,
    page,
  }) => {
    const gains = () =>
      page.locator('aux-fader').evaluateAll((all: any[]) => all.map((it) => it.value));
    await frames(page);
    const before = await gains();
    await swipeLeft(desk.strip('Clap').locator('.aux-scale'), 200);
    await expect(desk.strip('Kick')).not.toBeInViewport();
    expect(await gains()).toEqual(before);

    await desk.button('13–16').tap();
    await expect
      .poll(() =>
        page.locator('.strips').evaluate((it) => it.scrollWidth - it.clientWidth - it.scrollLeft),
      )
      .toBeLessThan(2);
    await expect(desk.strip('Master')).toBeInViewport({ ratio: 0.99 });
    const finger = await touch(desk.handle('Bells'));
    await finger.move(60);
    await finger.release();
    await expect.poll(() => desk.gain('Bells')).toBeLessThan(-24);
  });

  test('no page is wider than the screen', async ({ desk: { page }, sites }) => {
    const pages = {
      console: 'app-console',
      ardour: 'app-ardour',
      latency: 'app-latency',
      rack: 'app-rack',
      panels: 'app-panels',
      catalogue: 'app-overview',
      'catalogue/aux-colorpicker': 'app-tag-page',
      'examples/resize': 'app-gallery',
    };
    for (const [route, tag] of Object.entries(pages)) {
      await page.goto(`${sites.showcase}/#/${route}`);
      await expect(page.locator(`${tag} .aux-widget:visible`).first()).toBeVisible();
      await frames(page);
      const tooWide = await page
        .locator('html, .example')
        .evaluateAll((all) =>
          all
            .filter((it) => it.scrollWidth > it.clientWidth)
            .map((it) => it.firstElementChild?.localName),
        );
      expect(tooWide, route).toEqual([]);
    }
  });
});
