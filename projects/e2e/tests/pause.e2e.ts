import { Page } from '@playwright/test';
import { Stage, expect, frames, grab, test } from '../support/stage';

const setUp = async (kit: any) => {
  await kit.load('echoing-backend');
  return { providers: [kit.provideAuxBackends({ desk: (kit.desk = kit.echoingBackend()) })] };
};

const mount = (stage: Stage) =>
  stage.mount(
    `<div id="rack" [auxPauseOffscreen]="pauses()" auxPrefix="desk:">
       <aux-fader id="connected" max="100" [auxConnect]="{ value: { to: 'gain', send: 'release' } }" />
       <aux-fader id="bound" max="100" [auxBind]="{ value }" [auxAssign]="{ label: value }" />
       <aux-fader id="plain" max="100" />
       @if (more()) { <aux-fader id="late" max="100" [auxConnect]="{ value: 'late' }" /> }
     </div>
     <div style="height: 3000px"></div>`,
    ({ Subject, signal }) => ({ value: new Subject(), pauses: signal(true), more: signal(false) }),
    { setUp },
  );

const observed = (page: Page) => page.evaluate(() => [...kit.desk.observers.keys()]);
const drawn = (page: Page, id: string) => page.locator(`#${id} .aux-handle`).getAttribute('style');
const paused = (page: Page, count = 1) =>
  expect(page.locator('[data-aux-paused]')).toHaveCount(count);

const WAYS: Record<string, (hidden: boolean) => void> = {
  'scrolled away': (hidden) => scrollTo(0, hidden ? 2000 : 0),
  // A headless browser has no hidden tabs.
  'in a hidden tab': (hidden) => {
    Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  },
};

for (const [way, hide] of Object.entries(WAYS)) {
  test(`nothing is set, drawn or subscribed while ${way}`, async ({ stage, page }) => {
    await mount(stage);
    const [before, height] = [
      await drawn(page, 'plain'),
      await page.evaluate(() => document.body.scrollHeight),
    ];
    expect(await stage.checksDuring(() => page.evaluate(hide, true).then(() => paused(page)))).toBe(
      0,
    );
    await page.evaluate(() => {
      host.value.next(30);
      kit.desk.set('gain', 40);
      kit.widget('#plain').set('value', 50);
      host.more.set(true);
    });
    await frames(page);
    expect([await stage.option('#bound'), await stage.option('#connected')]).toEqual([0, 0]);
    expect([await drawn(page, 'plain'), await observed(page)]).toEqual([before, []]);
    expect(await page.evaluate(() => document.body.scrollHeight)).toBe(height);

    await page.evaluate(hide, false);
    await frames(page);
    expect([await stage.option('#bound'), await stage.option('#connected')]).toEqual([30, 40]);
    expect(await drawn(page, 'plain')).not.toBe(before);
    expect(await observed(page)).toEqual(['gain', 'late']);
    await expect(page.locator('#late .aux-scale .aux-label').first()).toBeVisible();
  });
}

test('a container is current before it scrolls into view @once', async ({ stage, page }) => {
  await mount(stage);
  await page.evaluate(() => scrollTo(0, 2000));
  await paused(page);
  await page.evaluate(() =>
    scrollBy(0, document.querySelector('#rack')!.getBoundingClientRect().bottom + 100),
  );
  await paused(page, 0);
  await expect(page.locator('#rack')).not.toBeInViewport();
});

for (const [place, around] of Object.entries({
  page: '<div>',
  'scrolling box': '<div id="box" style="height: 300px; overflow: auto">',
})) {
  test(`just outside the ${place}, values are set but not drawn until a scroll @once`, async ({
    stage,
    page,
  }) => {
    await stage.mount(
      `${around}<div style="height: ${place === 'page' ? 'calc(100vh - 8px)' : '300px'}"></div>
       <div auxPauseOffscreen><aux-fader id="near" max="100" [auxConnect]="{ value: 'desk:gain' }" /><aux-levelmeter style="height: 200px" /></div></div>`,
      undefined,
      { setUp },
    );
    let value = 0;
    const isDrawn = async () => {
      const before = await drawn(page, 'near');
      await page.evaluate((value) => kit.desk.set('gain', value), ++value);
      await frames(page);
      expect(await stage.option('#near')).toBe(value);
      return (await drawn(page, 'near')) !== before;
    };
    await expect.poll(isDrawn).toBe(false);
    await paused(page, 0);
    await expect(page.locator('canvas').first()).toBeHidden();

    // No frame is painted with the old picture: resize observers run just before the paint.
    const before = await drawn(page, 'near');
    const painted = await page.evaluate(() => {
      const scroller = document.querySelector('#box') ?? document.scrollingElement!;
      return new Promise((resolve) => {
        const handle = document.querySelector('#near .aux-handle')!;
        const observer = new ResizeObserver(() => resolve(handle.getAttribute('style')));
        addEventListener('scroll', () => observer.observe(handle), { capture: true, once: true });
        scroller.scrollBy(0, 200);
      });
    });
    expect(painted).not.toBe(before);
    await page.waitForTimeout(400);
    expect(await isDrawn()).toBe(true);
    await expect(page.locator('canvas').first()).toBeVisible();
  });
}

test('a drag is never paused, and its write is sent @once', async ({ stage, page }) => {
  await mount(stage);
  const hand = await grab(page.locator('#connected .aux-handle'));
  await hand.move(0, -50);
  await page.evaluate(() => scrollTo(0, 2000));
  await page.waitForTimeout(600);
  expect(await observed(page)).toEqual(['gain']);
  await hand.release();
  await paused(page);
  const value = await stage.option('#connected');
  expect([value > 5, await page.evaluate(() => kit.desk.written)]).toEqual([
    true,
    [['gain', value]],
  ]);
});

test('the keyboard reaches a paused control, and false ends a pause @once', async ({
  stage,
  page,
}) => {
  await mount(stage);
  await page.evaluate(() => scrollTo(0, 2000));
  await paused(page);
  await page.evaluate(() => host.pauses.set(false));
  await expect.poll(() => observed(page)).toEqual(['gain']);
  await page.evaluate(() => host.pauses.set(true));
  await paused(page);
  await page.keyboard.press('Tab');
  await expect(page.locator('#rack:focus-within')).toBeInViewport();
  await paused(page, 0);
});

test('perFrame delivers outside the zone, once a frame', async ({ stage, page }) => {
  await stage.mount('<aux-fader max="1000" [auxBind]="{ value: peaks }" />', (kit, self) => ({
    zones: [],
    peaks: (self.source = new kit.Subject()).pipe(
      kit.perFrame(Math.max),
      kit.tap(() => self.zones.push(kit.NgZone.isInAngularZone())),
    ),
  }));
  await page.evaluate(() =>
    app.injector.get(kit.NgZone).run(() => [1, 9, 2].forEach((it) => host.source.next(it))),
  );
  await expect.poll(() => stage.option('aux-fader')).toBe(9);
  expect(await page.evaluate(() => host.zones)).toEqual([false]);
});

test('a widget that needs a model can be removed while it is paused @once', async ({
  stage,
  page,
  complaints,
}) => {
  await stage.mount(
    `<div auxPauseOffscreen>@if (shown()) { <aux-virtualtree /> }</div><div style="height: 3000px"></div>`,
    ({ signal }) => ({ shown: signal(true) }),
  );
  await page.evaluate(() => scrollTo(0, 2000));
  await paused(page);
  // With no model, its own first drawing has failed.
  complaints.splice(0);
  await page.evaluate(() => (host.shown.set(false), app.whenStable()));
  await frames(page);
  expect(complaints).toEqual([]);
});
