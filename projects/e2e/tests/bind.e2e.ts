import { Stage, drag, expect, grab, test, touch } from '../support/stage';

const mountBound = (stage: Stage, tag = 'aux-fader') =>
  stage.mount(
    `<${tag} min="-60" max="0" style="min-width: 60px; min-height: 60px" [auxBind]="{ value: device }" [auxObserve]="{ value: sent }" />`,
    ({ BehaviorSubject, signal }) => ({ device: new BehaviorSubject(-20), sent: signal(null) }),
  );

test('nothing reaches a fader that rests under the hand', async ({ stage, page }) => {
  await mountBound(stage);
  await page.evaluate(() => setInterval(() => host.device.next(-20), 1000));
  const hand = await grab(page.locator('.aux-handle'));
  await hand.move(0, -80);
  const held = await stage.option('aux-fader');
  expect(held).toBeGreaterThan(-10);
  await page.waitForTimeout(3000);
  expect(await stage.option('aux-fader')).toBe(held);
  await hand.release();
  await expect.poll(() => stage.option('aux-fader')).toBe(-20);
});

test('a slider, which never sets `interacting`, is held by the pointer', async ({
  stage,
  page,
}) => {
  await mountBound(stage, 'aux-slider');
  const hand = await grab(page.locator('aux-slider'));
  await page.evaluate(() => host.device.next(-50));
  await page.waitForTimeout(400);
  expect(await stage.option('aux-slider')).toBe(-20);
  await hand.release();
  await expect.poll(() => stage.option('aux-slider')).toBe(-50);
});

test('a band is held while its handle is pressed', async ({ stage, page }) => {
  await stage.mount(
    '<aux-equalizer><aux-equalizer-band freq="1000" q="1" [auxBind]="{ gain }" /></aux-equalizer>',
    ({ signal }) => ({ gain: signal(0) }),
  );
  const hand = await grab(page.locator('.aux-eqband .aux-handle'));
  await page.evaluate(() => host.gain.set(9));
  await page.waitForTimeout(400);
  expect(await stage.option('aux-equalizer-band', 'gain')).toBe(0);
  await hand.release();
  await expect.poll(() => stage.option('aux-equalizer-band', 'gain')).toBe(9);
});

test("with nothing received, the user's value stays", async ({ stage, page }) => {
  await mountBound(stage);
  await drag(page.locator('.aux-handle'), 0, -80);
  await page.waitForTimeout(600);
  expect(await stage.option('aux-fader')).toBeGreaterThan(-10);
});

test('the hold ends when the button is released outside the window @chromium', async ({
  stage,
  page,
}) => {
  await mountBound(stage);
  const hand = await grab(page.locator('.aux-handle'));
  await hand.move(2000, -1000);
  await page.evaluate(() => host.device.next(-40));
  await hand.release();
  await expect.poll(() => stage.option('aux-fader')).toBe(-40);
  expect(await page.evaluate(() => host.sent())).toBe(0);
});

test.describe('@chromium', () => {
  test.use({ hasTouch: true });

  test('the hold ends when a touch is cancelled, and the next touch works', async ({
    stage,
    page,
  }) => {
    await mountBound(stage);
    for (const value of [-40, -30]) {
      await page.locator('.aux-handle').hover();
      const before = await stage.option('aux-fader');
      const finger = await touch(page.locator('.aux-handle'));
      await finger.move(-60);
      await expect.poll(() => stage.option('aux-fader')).toBeGreaterThan(before + 5);
      await page.evaluate((value) => host.device.next(value), value);
      await finger.cancel();
      await expect.poll(() => stage.option('aux-fader')).toBe(value);
      expect(await page.evaluate(() => host.sent())).toBeGreaterThan(before + 5);
    }
  });
});

test('a changed key leaves the others, and the drag, undisturbed', async ({ stage, page }) => {
  await stage.mount(
    `<aux-fader max="10" [auxBind]="{ value: device, label: label() }" [auxObserve]="{ value: sent, label: other() }" />`,
    ({ defer, NEVER, signal }, self) => ({
      subscriptions: 0,
      device: defer(() => (self.subscriptions++, NEVER)),
      label: signal('A'),
      sent: signal(0),
      other: signal(null),
    }),
  );
  const hand = await grab(page.locator('.aux-handle'));
  await hand.move(0, -50);
  const halfway = await stage.option('aux-fader');
  await page.evaluate(() => (host.label.set('B'), host.other.set(() => undefined)));
  await hand.move(0, -50);
  await hand.release();
  await expect.poll(() => stage.option('aux-fader', 'label')).toBe('B');
  expect(await page.evaluate(() => host.sent())).toBeCloseTo(2 * halfway, 1);
  expect(await page.evaluate(() => host.subscriptions)).toBe(1);
});

test('auxAssign sets an option even under the hand', async ({ stage, page }) => {
  await stage.mount('<aux-fader [auxAssign]="{ label }" />', ({ signal }) => ({
    label: signal('A'),
  }));
  await grab(page.locator('.aux-handle'));
  await page.evaluate(() => host.label.set('B'));
  await expect(page.locator('aux-fader > .aux-label')).toHaveText('B');
});
