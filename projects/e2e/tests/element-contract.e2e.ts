// What every kind of control must do, in every library.
import { Locator, Page } from '@playwright/test';
import { marksOf, report, rest, settled, written } from '../support/desk';
import { LIBRARIES, Library, onShow } from '../support/element-libraries';
import { Stage, centreOf, expect, test } from '../support/stage';

interface Kind {
  template: string;
  option: string;
  /** The device's first value, what the pointer chooses, and what the keys make of the first. */
  values: [first: unknown, byPointer: unknown, byKeys: unknown];
  /** The first value as another device might write it. */
  respelt: unknown;
  junk: unknown[];
  point(page: Page): Promise<unknown>;
  keys(page: Page): Promise<unknown>;
}

const LIMITS = 'min="-60" max="12"';
const NO_NUMBERS = ['nan', NaN, {}, 'OFF'];

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Lists open and close with an animation, and ignore input meanwhile. */
async function chooseFromList(
  page: Page,
  open: () => Promise<unknown>,
  choose: (last: Locator) => Promise<unknown>,
) {
  const last = page.getByRole('option', { name: 'usb' });
  await open();
  await last.waitFor();
  await page.evaluate(finishAnimations);
  await choose(last);
  await last.waitFor({ state: 'hidden' });
  await page.evaluate(finishAnimations);
}

async function finishAnimations() {
  const within = (root: Document | ShadowRoot): Animation[] => [
    ...root.getAnimations(),
    ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
      shadowRoot ? within(shadowRoot) : [],
    ),
  ];
  for (let frame = 0; frame < 3; frame++) {
    await new Promise(requestAnimationFrame);
    await Promise.allSettled(within(document).map((it) => it.finished));
  }
}

/** Tabs to the control, whatever part of it takes the focus. */
const enter = (page: Page) => page.locator('#before').press('Tab');

async function type(page: Page, text: string, end: string) {
  await enter(page);
  await page.keyboard.press('Control+a');
  await (text ? page.keyboard.type(text) : page.keyboard.press('Delete'));
  await page.keyboard.press(end);
}

function kindsOf(library: Library): Record<string, Kind> {
  const isNative = !library.extra;
  return {
    slider: {
      template: library.slider.replace('$', `${LIMITS} $`),
      option: 'value',
      values: [-30, 12, -29],
      respelt: '-30.0',
      junk: [...NO_NUMBERS, null],
      async point(page) {
        const { x, y } = await centreOf(page.locator('#it'));
        await page.mouse.move(x, y);
        await page.mouse.down();
        await page.mouse.move(x + 300, y, { steps: 4 });
        await page.mouse.up();
      },
      keys: (page) => enter(page).then(() => press(page, 'ArrowRight')),
    },
    switch: {
      template: library.switch[0],
      option: library.switch[1],
      values: [false, true, true],
      respelt: '0',
      junk: [...NO_NUMBERS, null],
      point: (page) => page.locator('#it').click(),
      keys: (page) => enter(page).then(() => press(page, 'Space')),
    },
    select: {
      template: library.select,
      option: 'value',
      values: ['mic', 'usb', 'line'],
      respelt: 'mic',
      junk: [NaN, {}],
      async point(page) {
        const open = () => page.locator('#it').click();
        // The list of a native select is out of a test's reach, but for the keys.
        if (isNative) return open().then(() => press(page, 'End', 'Enter'));
        await chooseFromList(page, open, (last) => last.click());
      },
      async keys(page) {
        await enter(page);
        if (isNative) return press(page, 'ArrowDown');
        await chooseFromList(
          page,
          () => press(page, 'Space'),
          () => press(page, 'ArrowDown', 'Enter'),
        );
      },
    },
    'radio group': {
      template: library.radios,
      option: 'value',
      values: ['mic', 'usb', 'line'],
      respelt: 'mic',
      junk: [NaN, {}],
      point: (page) => page.getByText('usb').click(),
      keys: (page) => enter(page).then(() => press(page, 'ArrowDown')),
    },
    'number field': {
      template: library.number.replace('$', `${LIMITS} $`),
      option: 'value',
      values: [-30, 5, -29],
      respelt: '-30',
      junk: NO_NUMBERS,
      point: (page) => type(page, '5', 'Tab'),
      keys: (page) => enter(page).then(() => press(page, 'ArrowUp')),
    },
  };
}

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
