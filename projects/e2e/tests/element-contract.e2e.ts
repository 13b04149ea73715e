// What every kind of control must do, in every library.
import { Page } from '@playwright/test';
import { marksOf, report, rest, settled, written } from '../support/desk';
import { LIMITS, enter, kindsOf, type } from '../support/element-kinds';
import { LIBRARIES, Library, onShow } from '../support/element-libraries';
import { Stage, expect, frames, test } from '../support/stage';

/** `a` takes each write 100 ms later, or with `refuses` reports its first value again. */
async function mount(
  stage: Stage,
  library: Library,
  template: string,
  attributes: string,
  first: unknown,
  refuses = false,
) {
  const value = JSON.stringify(first);
  const fields = `({ slowDevice, Subject }) => ({
    a: slowDevice(${value}, 100, (it) => ${refuses ? value : 'it'}), min: new Subject(), max: new Subject() })`;
  const setUp = `async (kit) => {
    for (const extra of ${JSON.stringify(['slow-device', library.extra].filter(Boolean))}) await kit.load(extra);
  }`;
  await stage.mount(
    `<a id="before" href="#">before</a>
     <div style="width: 300px; --track-size: 20px">${template.replace('$', `id="it" ${attributes}`)}</div>
     <a href="#">after</a>`,
    fields as any,
    { aux: false, setUp: setUp as any },
  );
}

for (const [name, library] of Object.entries(LIBRARIES)) {
  test.describe(`${name} @once`, () => {
    test.afterEach(({ complaints }) => {
      complaints.splice(0, Infinity, ...complaints.filter((it) => !/^Lit is in dev mode/.test(it)));
    });

    for (const [kind, { template, option, values, respelt, junk, ...hands }] of Object.entries(
      kindsOf(library),
    )) {
      const [first, byPointer, byKeys] = values;
      const shows = (page: Page, value: unknown) => expect.poll(() => onShow(page)).toBe(value);

      test(`a ${kind} sends each change of the user's, and shows only what fits`, async ({
        stage,
        page,
      }) => {
        await mount(stage, library, template, `[auxConnect]="{ ${option}: a }"`, first);
        await shows(page, first);
        for (const [hand, value] of [
          [hands.point, byPointer],
          [hands.keys, byKeys],
        ] as const) {
          await hand(page);
          await expect.poll(() => page.evaluate(() => host.a.value)).toBe(value);
          await settled(page);
          await shows(page, value);
          const sent = await page.evaluate(() => host.a.written.splice(0));
          if (kind !== 'slider' || hand === hands.keys) expect(sent).toEqual([value]);
          await report(page, respelt);
          await shows(page, first);
        }

        for (const value of junk) await report(page, value);
        await rest(page);
        expect([
          await onShow(page),
          await marksOf(page.locator('#it')),
          await written(page),
        ]).toEqual([first, ['invalid', 'stale'], []]);
        expect(await stage.takeErrors()).toEqual([expect.stringContaining(`"${option}" on <`)]);
      });

      test(`a ${kind} shows no change that was refused or prevented`, async ({ stage, page }) => {
        const bindings = [
          `[auxConnect]="{ ${option}: { to: a, settle: 300 } }"`,
          `[auxBind]="{ ${option}: a }" [auxIntercept]="{ ${option}: a.set.bind(a) }"`,
        ];
        for (const binding of bindings) {
          await mount(stage, library, template, binding, first, true);
          await shows(page, first);
          // Twice, since an element may take the same change for none.
          for (const hand of [hands.point, hands.keys, hands.keys]) {
            // An element may still be drawing what was put back.
            await frames(page);
            await hand(page);
            await expect
              .poll(() => page.evaluate(() => host.a.written.splice(0).length), binding)
              .toBeGreaterThan(0);
            await settled(page);
            await shows(page, first);
          }
        }
      });
    }

    test('a slider takes its limits in any order, and values beyond them', async ({
      stage,
      page,
    }) => {
      await mount(
        stage,
        library,
        library.slider,
        '[auxConnect]="{ value: a }" [auxBind]="{ min, max }"',
        500,
      );
      for (const [limit, value] of [
        ['min', 200],
        ['max', 1000],
      ] as const) {
        await page.evaluate(([limit, value]) => host[limit].next(value), [limit, value]);
        await page.waitForTimeout(50);
      }
      await expect.poll(() => onShow(page)).toBe(500);
      for (const [value, end, key] of [
        [2000, 1000, 'ArrowRight'],
        [-Infinity, 200, 'ArrowLeft'],
      ] as const) {
        await report(page, value);
        await expect.poll(() => onShow(page)).toBe(end);
        await enter(page);
        await page.keyboard.press(key);
        await rest(page);
      }
      expect(await written(page)).toEqual([]);
    });

    test('a number field sends no text that is unfinished, invalid or cancelled', async ({
      stage,
      page,
    }) => {
      const binding = `[auxConnect]="{ value: { to: a, send: 'release' } }"`;
      await mount(stage, library, library.number, `${LIMITS} step="0.5" required ${binding}`, -30);
      const attempts = [
        ['6', 'Escape'],
        ['', 'Tab'],
        ['60', 'Tab'],
        ['-', 'Enter'],
        ['1.2', 'Enter'],
      ];
      for (const [text, end] of attempts) {
        await type(page, text, end);
        await expect.poll(() => onShow(page), text).toBe(-30);
      }
      await type(page, '-3,5', 'Enter');
      await expect.poll(() => written(page)).toEqual([-3.5]);

      await mount(stage, library, library.number, `${LIMITS} ${binding}`, 20);
      await enter(page);
      await page.keyboard.press('ArrowUp');
      await rest(page);
      await type(page, '', 'Tab');
      await expect.poll(() => written(page)).toEqual([null]);
    });
  });
}
