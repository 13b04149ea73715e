// Input that is meant for the browser or the page, or that a disabled control must not take.
import { Page } from '@playwright/test';
import { FADER, mountDesk, report, rest, setFlag, written } from '../support/desk';
import { centreOf, expect, frames, grab, test, touch } from '../support/stage';

const BOUND = '[auxConnect]="{ value: a }"';
const ROOM = '<p style="height: 3000px"></p>';

const MOVABLES = {
  '.aux-handle': `<${FADER} ${BOUND} />`,
  'aux-knob svg': `<aux-knob min="-60" max="12" ${BOUND} />`,
  '.aux-eqband .aux-handle': `<aux-equalizer><aux-equalizer-band freq="1000" q="1" [auxConnect]="{ gain: a }" [auxObserve]="{ q: log.push.bind(log) }" /></aux-equalizer>`,
};

/** Whether each such event has reached the page, and was left to the browser. */
async function watch(page: Page, type: string) {
  await page.evaluate((type) => {
    host[type] = [];
    addEventListener(type, (it) => host[type].push(!it.defaultPrevented), { passive: true });
  }, type);
  return () => page.evaluate((type) => host[type].splice(0), type);
}

/** With no check that the element takes input. */
async function dragBlindly(page: Page, selector: string, button: any = 'left') {
  const { x, y } = await centreOf(page.locator(selector));
  await page.mouse.move(x, y);
  await page.mouse.down({ button });
  await page.mouse.move(x, y - 30, { steps: 2 });
  await page.mouse.up({ button });
}

test.use({ hasTouch: true });

test.describe('@once', () => {
  for (const [handle, tag] of Object.entries(MOVABLES)) {
    test(`zooming and the other buttons leave ${handle} alone`, async ({ stage, page }) => {
      await mountDesk(stage, tag, 0);
      const wheels = await watch(page, 'wheel');
      await page.locator(handle).hover();
      await page.keyboard.down('Control');
      await page.mouse.wheel(0, 100);
      await page.keyboard.up('Control');
      await expect.poll(wheels).toEqual([true]);
      for (const button of ['right', 'middle']) await dragBlindly(page, handle, button);
      expect([await written(page), await page.evaluate(() => host.log)]).toEqual([[], []]);
      await frames(page);
      await dragBlindly(page, handle);
      expect(await written(page)).toHaveLength(2);
    });

    test(`${handle} in a disabled fieldset is disabled`, async ({ stage, page }) => {
      await mountDesk(
        stage,
        `<fieldset [disabled]="!flag()"><div>${tag}</div></fieldset>${ROOM}`,
        0,
      );
      await dragBlindly(page, handle);
      const { x, y } = await centreOf(page.locator(handle));
      await page.mouse.dblclick(x, y);
      const finger = await touch(page.locator(handle));
      await finger.move(40);
      await finger.release();
      for (const slider of await page.getByRole('slider').all()) await slider.press('ArrowRight');
      await page.mouse.wheel(0, 10);
      await page.waitForFunction(() => scrollY > 0);
      expect([await written(page), await page.evaluate(() => host.log)]).toEqual([[], []]);
      await setFlag(page);
      await rest(page);
      await dragBlindly(page, handle);
      expect(await written(page)).toHaveLength(2);
    });
  }

  test("a fader leaves the browser's shortcuts to it, and the page hears them", async ({
    stage,
    page,
  }) => {
    await mountDesk(stage, `<${FADER} ${BOUND} />`);
    const keys = await watch(page, 'keydown');
    for (const key of ['Control+PageUp', 'Control+Home', 'Control+End', 'Alt+ArrowUp']) {
      await page.getByRole('slider').press(key);
      expect(await keys(), key).toEqual([true, true]);
    }
    await page.keyboard.press('ArrowUp');
    expect([await keys(), await written(page)]).toEqual([[false], [-29]]);
  });

  test('the wheel scrolls the page over a chart, and over a spread', async ({ stage, page }) => {
    await mountDesk(stage, `<aux-equalizer /><aux-spread style="width: 400px" />${ROOM}`);
    for (const [index, tag] of ['aux-equalizer', 'aux-spread'].entries()) {
      await page.locator(tag).hover();
      await page.mouse.wheel(0, 20);
      await expect.poll(() => page.evaluate(() => scrollY)).toBe(20 * (index + 1));
    }
  });

  test('a fieldset disables buttons and other elements too, but not its legend', async ({
    stage,
    page,
  }) => {
    await stage.mount(
      `<fieldset disabled>
         <legend><aux-toggle id="on" label="On" [auxObserve]="{ state: hear }" /></legend>
         <aux-toggle id="mute" label="Mute" [auxObserve]="{ state: hear }" />
         <aux-button label="Go" (click)="hear('click')" />
         <aux-select [entries]="['a', 'b']" />
         <sl-range [auxObserve]="{ value: hear }" />
       </fieldset>`,
      (_, self) => ({ log: [], hear: (it: unknown) => self.log.push(it) }),
      {
        setUp: async (kit) => {
          await kit.load('other-elements');
          return { providers: [kit.provideAux({ changeEvents: { 'sl-*': ['sl-input'] } })] };
        },
      },
    );
    for (const selector of ['#mute', 'aux-button', 'aux-select', 'sl-range', '#on']) {
      const { x, y } = await centreOf(page.locator(selector));
      await page.mouse.click(x, y);
      if (selector.startsWith('aux') || selector === '#mute') {
        await page.touchscreen.tap(x, y);
        await page.locator(selector).press('Space');
      }
    }
    await rest(page);
    expect(await page.evaluate(() => host.log)).toEqual([true]);
    expect(await stage.option('aux-select', 'show_list')).toBe(false);
  });

  test('a fieldset that is disabled in a gesture stops a drag, and lets a press end', async ({
    stage,
    page,
  }) => {
    await mountDesk(
      stage,
      `<fieldset [disabled]="flag()"><${FADER} ${BOUND} /><aux-toggle press="1" label="Talk" [auxConnect]="{ state: b }" /></fieldset>`,
      0,
    );
    for (const selector of ['.aux-handle', 'aux-toggle']) {
      await setFlag(page, false);
      const hand = await grab(page.locator(selector));
      await hand.move(0, -2, 1);
      await setFlag(page);
      await frames(page);
      await hand.move(0, -2, 1);
      await hand.release();
    }
    expect([(await written(page)).length, await written(page, 'b')]).toEqual([1, [true, false]]);
  });

  for (const send of ['live', 'release']) {
    const range = `<p style="height: 300px"></p><input type="range" min="-60" max="12" style="width: 300px"
      [auxConnect]="{ value: { to: a, send: '${send}' } }" />${ROOM}`;

    test(`a finger scrolls from a native range's track, sending ${send}`, async ({
      stage,
      page,
    }) => {
      await mountDesk(stage, range, -40);
      const finger = await touch(page.locator('input'));
      await finger.move(-100);
      await finger.release();
      await rest(page);
      expect(await page.evaluate(() => scrollY)).toBeGreaterThan(30);
      expect(await written(page)).toEqual([]);
      await expect(page.locator('input')).toHaveValue('-40');
      await report(page, -10);
      await expect(page.locator('input')).toHaveValue('-10');
    });

    test(`and still taps and drags it, sending ${send}`, async ({ stage, page }) => {
      await mountDesk(stage, range, -40);
      await page.locator('input').tap();
      await expect.poll(() => written(page)).toEqual([-24]);
      const input = await page.context().newCDPSession(page);
      const { x, y } = await centreOf(page.locator('input'));
      for (const [index, way] of [0, 20, 40, 80].entries()) {
        const type = index ? 'touchMove' : 'touchStart';
        await input.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: x + way, y }] });
      }
      await frames(page);
      expect(await written(page)).toHaveLength(send === 'live' ? 4 : 1);
      await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      await expect.poll(async () => (await written(page)).at(-1)).toBe(-4);
    });
  }
});
