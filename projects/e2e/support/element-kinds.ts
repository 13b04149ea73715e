// How a user operates each kind of control in element-contract.e2e.ts, and what comes of it.
import { Locator, Page } from '@playwright/test';
import { Library } from './element-libraries';
import { centreOf, typeOver } from './gestures';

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

export const LIMITS = 'min="-60" max="12"';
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
export const enter = (page: Page) => page.locator('#before').press('Tab');

export async function type(page: Page, text: string, end: string) {
  await enter(page);
  await typeOver(page, text, end);
}

export function kindsOf(library: Library): Record<string, Kind> {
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
