// What the page knows of a control's sight and of its hand, as a backend meets it.
import { Page } from '@playwright/test';
import { Stage, drag, expect, frames, grab, test, touch } from '../support/stage';

const FADER = 'aux-fader min="0" max="100" style="height: 400px"';

async function mount(stage: Stage, template: string) {
  await stage.mount(
    `<div auxPrefix="it:">${template}</div>`,
    (kit) => ({ many: Array.from({ length: 100 }), device: kit.device, ends: [] }),
    {
      setUp: async (kit) => {
        await kit.load('queueing');
        kit.device = kit.queueingDevice();
        return { providers: [kit.provideAuxBackends({ it: kit.device.backend })] };
      },
    },
  );
}

const answer = (page: Page, count: number) =>
  page.evaluate((count) => (host.device.answer(count), host.device.reads), count);

test('controls in view are read first, also those that are scrolled to @once', async ({
  stage,
  page,
}) => {
  await mount(
    stage,
    `<div style="position: absolute; top: 2000px">
       @for (it of many; track $index) {
         <input style="display: block; margin: 1000px 0" [id]="'far' + $index" [auxConnect]="{ value: 'far' + $index }" />
       }
     </div>
     <input hidden [auxConnect]="{ value: 'hidden' }" />
     <${FADER} [auxConnect]="{ value: 'fader' }" />
     <aux-levelmeter [auxConnect]="{ value: { to: 'meter', readonly: true } }" />
     <aux-equalizer style="width: 300px; height: 200px">
       <aux-equalizer-band freq="1000" gain="0" [auxConnect]="{ freq: 'freq', q: 'q' }" />
     </aux-equalizer>`,
  );
  expect((await answer(page, 5)).slice(1).sort()).toEqual(['fader', 'far1', 'freq', 'meter', 'q']);
  await page.locator('#far80').scrollIntoViewIfNeeded();
  await frames(page);
  expect((await answer(page, 2)).slice(-2)).toEqual(['far80', 'far2']);
});

test('a control takes no input for as long as its read waits its turn', async ({ stage, page }) => {
  await mount(
    stage,
    `<input [auxConnect]="{ value: 'first' }" /><${FADER} [auxConnect]="{ value: 'fader' }" />`,
  );
  await page.waitForTimeout(800);
  await drag(page.locator('.aux-handle'), 0, -40);
  await answer(page, 2);
  expect([await stage.option('aux-fader'), await page.evaluate(() => host.device.writes)]).toEqual([
    50,
    [],
  ]);
});

test.describe('a gesture on an address that is reassigned', () => {
  test.use({ hasTouch: true });

  const HANDS = {
    async mouse(page: Page, handle: string) {
      const hand = await grab(page.locator(handle));
      return { move: () => hand.move(30, -30), release: hand.release };
    },
    async finger(page: Page, handle: string) {
      const finger = await touch(page.locator(handle));
      return {
        move: () => finger.move(-30),
        release: async () => (await finger.release(), frames(page)),
      };
    },
    async key(page: Page, handle: string) {
      await page.locator(handle).focus();
      return {
        move: () => page.keyboard.down('ArrowUp'),
        release: async () => (await page.keyboard.up('ArrowUp'), frames(page)),
      };
    },
  };
  const BOUND = `id="it" [auxConnect]="{ value: 'gain' }" (auxGestureEnd)="ends.push(1)"`;
  const CONTROLS: [string, string, (keyof typeof HANDS)[]][] = [
    [`<${FADER} ${BOUND} />`, '.aux-handle', ['mouse', 'finger', 'key']],
    [`<input type="range" style="width: 400px" ${BOUND} />`, 'input', ['mouse', 'key']],
  ];

  for (const [tag, handle, hands] of CONTROLS) {
    for (const name of hands) {
      test(`ends under a ${name} on ${handle}, and the next one counts`, async ({
        stage,
        page,
      }) => {
        await mount(stage, tag);
        await answer(page, 1);
        await frames(page);
        const state = () =>
          page.evaluate(() => [
            Number((document.querySelector('#it') as any).value),
            host.device.writes.length,
            host.ends.length,
          ]);
        const hand = await HANDS[name](page, handle);
        await hand.move();
        expect((await state())[0]).toBeGreaterThan(50);
        await page.evaluate(() => host.device.reassign('gain', 20));
        await hand.move();
        await page.waitForTimeout(1200);
        await hand.move();
        expect(await state()).toEqual([20, 0, 1]);
        await hand.release();
        expect(await state()).toEqual([20, 0, 1]);

        const next = await HANDS[name](page, handle);
        await next.move();
        await next.release();
        await expect.poll(async () => (await state())[2]).toBe(2);
        expect((await state())[0]).toBeGreaterThan(20);
      });
    }
  }
});
