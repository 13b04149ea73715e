import { Locator } from '@playwright/test';
import { FADER, mountDesk, report, rest, setFlag, settled, written } from '../support/desk';
import { expect, frames, test, typeOver } from '../support/stage';

async function type(field: Locator, text: string, end?: string) {
  await field.focus();
  // AUX selects the text 10 ms after the focus has come, which no hand can beat.
  await field.evaluate(() => new Promise((resolve) => setTimeout(resolve, 15)));
  await typeOver(field.page(), text, end);
}

const NUMBER = 'input type="number" min="-60" max="12"';
const ON_RELEASE = `[auxConnect]="{ value: { to: a, send: 'release' } }"`;

test('a field that sends live takes back what is cancelled or left invalid @once', async ({
  stage,
  page,
}) => {
  await mountDesk(stage, `<${NUMBER} [auxConnect]="{ value: a }" /><button>next</button>`);
  const field = page.locator('input');
  await type(field, '-6', 'Escape');
  await type(field, '60', 'Tab');
  await type(field, '-', 'Enter');
  await settled(page);
  await expect(field).toHaveValue('-30');
  await type(field, '', 'Tab');
  expect(await written(page)).toEqual([-6, -30, 6, -30, null]);
});

test('text that is half typed is not sent when its field goes @once', async ({ stage, page }) => {
  await mountDesk(stage, `@if (!flag()) { <${NUMBER} ${ON_RELEASE} /> }`);
  await type(page.locator('input'), '-1');
  await setFlag(page);
  await rest(page);
  expect(await written(page)).toEqual([]);
});

test('a step before a cancelled text is still sent, and a held arrow is one write @once', async ({
  stage,
  page,
}) => {
  await mountDesk(stage, `<${NUMBER} ${ON_RELEASE} />`);
  await page.locator('input').focus();
  for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('ArrowUp');
  await type(page.locator('input'), '5', 'Escape');
  await page.keyboard.up('ArrowUp');
  await expect.poll(() => written(page)).toEqual([-27]);
});

test('a text field sends only what its pattern allows @once', async ({ stage, page }) => {
  await mountDesk(stage, '<input pattern="[A-Z]{2}[0-9]" [auxConnect]="{ value: a }" />', 'AB1');
  await type(page.locator('input'), 'CD2', 'Enter');
  await type(page.locator('input'), 'E', 'Enter');
  await expect(page.locator('input')).toHaveValue('CD2');
  expect(await written(page)).toEqual(['CD2']);
});

const WITH_FIELDS = [
  `${FADER} show_value`,
  'aux-valueknob min="-60" max="12"',
  'aux-valuebutton min="-60" max="12"',
];

for (const tag of WITH_FIELDS) {
  test(`the field of <${tag.split(' ')[0]}> sends only a finished number in its range @once`, async ({
    stage,
    page,
  }) => {
    await mountDesk(stage, `<${tag} [auxConnect]="{ value: a }" /><button>next</button>`);
    const field = page.locator('input');
    for (const text of ['', '-', '6o', '1.2.3', '1,000.5', '1e', '60', '-61'])
      await type(field, text, 'Enter');
    for (const end of ['Escape', 'Tab']) await type(field, '6', end);
    await field.dblclick();
    for (const key of ['End', 'Home', 'ArrowLeft', 'Enter']) await field.press(key);
    expect([await written(page), await stage.option('app-stage > *')]).toEqual([[], -30]);

    for (const text of ['-3,5', ' +6 dB', '−12', '-inf']) await type(field, text, 'Enter');
    await settled(page);
    await report(page, 20);
    await type(field, '12', 'Enter');
    expect(await written(page)).toEqual([-3.5, 6, -12, -60, 12]);
  });
}

test("a field keeps its own unit and the application's own parser @once", async ({
  stage,
  page,
}) => {
  await stage.mount(
    `<aux-value [format]="format" [value]="1" [auxObserve]="{ value: hear }" />
     <aux-value [set]="parse" [auxObserve]="{ value: hear }" />
     <aux-value [set]="asTyped" [auxObserve]="{ value: hear }" />`,
    (_, self) => ({
      log: [],
      hear: (it: unknown) => self.log.push(it),
      format: (it: number) => `${it} : 1`,
      asTyped: (text: string) => text,
      parse: (text: string) => parseFloat(text) * 1000,
    }),
  );
  const [unit, parsed, text] = await page.locator('input').all();
  await type(unit, '2,5 : 1', 'Enter');
  await type(parsed, '2k', 'Enter');
  await type(parsed, 'k', 'Enter');
  await type(text, '3,5', 'Enter');
  expect(await page.evaluate(() => host.log)).toEqual([2.5, 2000, '3,5']);
});

test('Escape takes back what an immediate field has sent, or was about to @once', async ({
  stage,
  page,
}) => {
  const field = '<aux-value editmode="immediate"';
  await mountDesk(stage, `${field} [auxConnect]="{ value: b }" />${field} ${ON_RELEASE} />`);
  for (const input of await page.locator('input').all()) await type(input, '-6', 'Escape');
  await rest(page);
  expect([await written(page, 'b'), await written(page)]).toEqual([[-6, -30], []]);
  await expect(page.locator('input').last()).toHaveValue('-30');
});

test('a field in a shadow root is read as carefully @once', async ({ stage, page }) => {
  await stage.mount('<app-strip />', undefined, {
    setUp: (kit) => {
      const template = '<aux-fader min="-60" max="12" show_value />';
      const encapsulation = kit.ViewEncapsulation.ShadowDom;
      return { imports: [kit.component('app-strip', template, undefined, { encapsulation })] };
    },
  });
  await page.getByRole('slider').focus();
  await type(page.locator('input'), '-3,5', 'Enter');
  await expect(page.locator('aux-fader')).toHaveJSProperty('value', -3.5);
});

test('a fader that is disabled sends nothing from its field @once', async ({ stage, page }) => {
  await mountDesk(stage, `<${FADER} show_value [disabled]="flag()" [auxConnect]="{ value: a }" />`);
  await type(page.locator('input'), '6');
  await setFlag(page);
  await frames(page);
  await page.keyboard.press('Enter');
  await report(page, -10);
  await expect(page.locator('input')).toHaveValue('-10');
  expect(await written(page)).toEqual([]);
});

test('a fader that is moved while its field has the focus follows the device again @once', async ({
  stage,
  page,
}) => {
  await mountDesk(
    stage,
    `@for (it of items(); track it) { <div>@if (it === 2) { <${FADER} show_value [auxConnect]="{ value: a }" /> }</div> }`,
  );
  await type(page.locator('input'), '-1');
  await page.evaluate(() => host.items.set([2, 1]));
  await frames(page);
  await report(page, -10);
  await expect(page.locator('input')).toHaveValue('-10');
  expect(await written(page)).toEqual([]);
});

test('a prefix converts, and what is not understood is seen to be refused @once', async ({
  stage,
  page,
}) => {
  await mountDesk(
    stage,
    `<aux-valueknob min="1" max="5000" [auxAssign]="{ 'value.format': items()[2] }" [auxConnect]="{ value: a }" />
     <${NUMBER} [auxConnect]="{ value: { to: b, send: 'release' } }" />`,
    200,
  );
  await page.evaluate(() => host.items.set([1, 2, (it: number) => `${it.toFixed()} ms`]));
  const [field, native] = await page.locator('input').all();
  await expect(field).toHaveValue('200 ms');
  await type(field, '2 s', 'Enter');
  await expect(field).toHaveValue('2000 ms');
  await expect(field).not.toHaveAttribute('aria-invalid');

  for (const input of [field, native]) {
    await type(input, input === field ? '2 Hz' : '13', 'Enter');
    await expect(input).toHaveAttribute('aria-invalid', 'true');
    await expect(input).toHaveCSS('outline-color', 'rgb(229, 57, 63)');
    await expect(input).not.toHaveAttribute('aria-invalid');
  }
  await type(field, '300', 'Escape');
  await expect(field).not.toHaveAttribute('aria-invalid');
  await type(field, '300', 'Tab');
  await expect(field).toHaveAttribute('aria-invalid', 'true');
  expect([await written(page), await written(page, 'b')]).toEqual([[2000], []]);
});

test("a spread's fields set its ends @once", async ({ stage, page }) => {
  await mountDesk(
    stage,
    `<aux-spread min="-60" max="12" lower="-60" [auxConnect]="{ upper: a }" />`,
  );
  // AUX 1.5 has one option for both fields.
  await page.evaluate(() => {
    const spread = kit.widget('aux-spread');
    spread.set(spread.getOptionType('show_values') ? 'show_values' : 'show_valueupper', true);
  });
  for (const text of ['60', '6']) await type(page.locator('input').last(), text, 'Enter');
  expect(await written(page)).toEqual([6]);
});

for (const tag of [`<input ${ON_RELEASE} />`, `<aux-value [set]="asText" ${ON_RELEASE} />`]) {
  test(`an Enter that accepts a word is the IME's, in ${tag.split(' ')[0]}> @once @chromium`, async ({
    stage,
    page,
  }) => {
    await stage.mount(
      tag,
      ({ slowDevice }) => ({ a: slowDevice('', 20), asText: (text: string) => text }),
      { setUp: (kit) => kit.load('slow-device').then(() => ({})) },
    );
    const input = await page.context().newCDPSession(page);
    const enter = { key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 13 };
    await type(page.locator('input'), '');
    for (const text of ['日本', '語']) {
      await input.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
      await input.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        ...enter,
        windowsVirtualKeyCode: 229,
      });
      await input.send('Input.insertText', { text });
      await input.send('Input.dispatchKeyEvent', { type: 'keyUp', ...enter });
      await rest(page);
    }
    expect(await written(page)).toEqual([]);
    await page.keyboard.press('Enter');
    await expect.poll(() => written(page)).toEqual(['日本語']);
  });
}
