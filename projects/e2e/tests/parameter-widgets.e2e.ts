import { Page } from '@playwright/test';
import {
  describeAs,
  expectWrite,
  lastWrite,
  mountDescribed,
  tell,
  writes,
} from '../support/described-desk';
import { rest, settled } from '../support/desk';
import { Stage, drag, expect, frames, grab, test, touch, typeOver } from '../support/stage';

const FADER = '<aux-fader show_value auxParameter="desk:fader" />';
const BANKED = `<aux-fader show_value auxPrefix="desk:" [auxParameter]="path()" />`;

const handle = (page: Page) => page.locator('.aux-handle');
const readOut = (page: Page) => page.locator('input');
const options = (stage: Stage, selector: string, ...names: string[]) =>
  Promise.all(names.map((name) => stage.option(selector, name)));

test('a fader has the law of the desk, and is dragged in position', async ({ stage, page }) => {
  await mountDescribed(stage, FADER, { roundTrip: 300 });
  await expect(readOut(page)).toHaveValue('-10.0 dB');
  await expect(handle(page)).toHaveAttribute('aria-valuetext', '-10.0 dB');
  await expect(handle(page)).toHaveAccessibleName('fader');
  const travel = await stage.option('aux-fader', 'basis');
  await drag(handle(page), 0, 100);
  await settled(page);
  expect(await lastWrite(page)).toBeCloseTo(0.5 - 100 / travel, 2);
  for (const value of await writes(page))
    expect(value * 1023).toBeCloseTo(Math.round(value * 1023), 6);

  await drag(handle(page), 0, 150);
  await expectWrite(page, 0);
  await expect(readOut(page)).toHaveValue('-inf dB');
  await handle(page).dblclick();
  await expectWrite(page, 767 / 1023);
  await expect(readOut(page)).toHaveValue('0.0 dB');
});

test('Shift makes drags and keys fine, and the wheel moves by a step or more', async ({
  stage,
  page,
}) => {
  await mountDescribed(stage, FADER);
  await handle(page).focus();
  for (const [key, text] of [
    ['ArrowUp', '-9.0 dB'],
    ['Shift+ArrowUp', '-8.8 dB'],
    ['PageDown', '-15.6 dB'],
    ['Home', '-inf dB'],
    ['ArrowUp', '-89.1 dB'],
    ['End', '10.0 dB'],
  ]) {
    await page.keyboard.press(key);
    await expect(readOut(page)).toHaveValue(text);
  }
  await page.keyboard.down('Shift');
  await drag(handle(page), 0, 100);
  await page.keyboard.up('Shift');
  const dragged = await lastWrite(page);
  expect(dragged).toBeCloseTo(1 - 20 / (await stage.option('aux-fader', 'basis')), 2);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => lastWrite(page)).toBeLessThan(dragged);
});

test.describe('a finger', () => {
  test.use({ hasTouch: true });

  test('keeps the handle on a slow link, and leaves it there', async ({ stage, page }) => {
    await mountDescribed(stage, FADER, { roundTrip: 800 });
    const finger = await touch(handle(page));
    await finger.move(-80);
    await finger.release();
    const value = await stage.option('aux-fader');
    expect(value).toBeGreaterThan(-5);
    await settled(page);
    await rest(page);
    expect(await stage.option('aux-fader')).toBe(value);
  });
});

for (const [tag, path, text, position, shown] of [
  ['aux-valueknob', 'frequency', '2k', 133 / 200, '1.98 kHz'],
  ['aux-valuebutton', 'hold', '1.5 s', 0.98, '1.59 s'],
  ['aux-fader show_value', 'fader', '-inf', 0, '-inf dB'],
  ['aux-value', 'fader', '-inf', 0, '-inf dB'],
  ['aux-value', 'trim', '4,5 db', 0.625, '4.50 dB'],
  ['aux-valueknob', 'ratio', '4:1', 6, '4:1'],
  ['aux-value', 'type', 'hcut', 5, 'HCut'],
] as const) {
  test(`${tag} takes "${text}" for ${path}, and refuses nonsense @once`, async ({
    stage,
    page,
  }) => {
    await mountDescribed(stage, `<${tag} auxParameter="desk:${path}" />`);
    for (const typed of ['3 apples', '99999', text]) {
      await readOut(page).click();
      // AUX may select the text as it next draws.
      await frames(page);
      await typeOver(page, typed, 'Enter');
    }
    await expectWrite(page, position);
    await expect(readOut(page)).toHaveValue(shown);
    expect(await writes(page)).toHaveLength(1);
  });
}

for (const [tag, part] of [
  ['aux-knob', 'svg'],
  ['aux-valueknob', 'svg'],
  ['aux-slider style="width: 60px; height: 60px; display: block"', ''],
  ['aux-valuebutton', '.aux-scale'],
]) {
  test(`${tag.split(' ')[0]} follows a falling range in 300 px @once`, async ({ stage, page }) => {
    await mountDescribed(
      stage,
      `<div style="margin-top: 300px"><${tag} id="it" auxParameter="desk:q" /></div>`,
    );
    expect(await stage.option('#it')).toBe(10);
    await drag(page.locator(`#it ${part}`), 0, -150);
    expect(await lastWrite(page)).toBeCloseTo(0.5, 1);
    const step = Math.round((await lastWrite(page)) * 71);
    await page.locator('[role=slider]').first().focus();
    await page.keyboard.press('Shift+ArrowUp');
    await expectWrite(page, (step + 1) / 71);
    await rest(page);
    // It has no default.
    await page.locator(`#it ${part}`).dblclick();
    await rest(page);
    await expectWrite(page, (step + 1) / 71);
  });
}

test('a fader follows a power law @once', async ({ stage, page }) => {
  await mountDescribed(stage, '<aux-fader auxParameter="desk:ardour" />');
  const position = await page.evaluate(() =>
    kit.widget('aux-fader').get('transformation').valueToCoef(-10),
  );
  expect(position).toBeCloseTo((182 / 198) ** 8, 2);
  await drag(handle(page), 0, 380);
  await expectWrite(page, -200);
});

test('a select and buttons get their entries, and a toggle its switch', async ({ stage, page }) => {
  await mountDescribed(
    stage,
    `<aux-select auxParameter="desk:type" /><aux-buttons auxParameter="desk:ratio" />
     <aux-toggle auxParameter="desk:mute" /><aux-label id="name" auxParameter="desk:type" />`,
  );
  await expect(page.locator('aux-select > .aux-label')).toHaveText('PEQ');
  await page.locator('aux-select').click();
  await page.getByRole('option', { name: 'HShv' }).click();
  await expect(page.locator('#name')).toHaveText('HShv');
  await page.getByRole('option', { name: '20:1' }).click();
  await page.getByRole('button', { name: 'mute' }).click();
  expect(await writes(page)).toEqual([4, 10, 0]);

  await settled(page);
  await rest(page);
  await describeAs(page, 'type', { choices: ['a', 'b', 'c', 'd', '<b>e</b>'], device: 'index' });
  await describeAs(page, 'ratio', undefined);
  await expect(page.locator('aux-select > .aux-label')).toHaveText('<b>e</b>');
  await expect(page.locator('aux-buttons .aux-button')).toHaveCount(0);
  expect(await writes(page)).toHaveLength(3);
});

test("a select keeps the template's own entries @once", async ({ stage, page }) => {
  await mountDescribed(
    stage,
    `<aux-select auxParameter="desk:type">
       @if (limit()) { <aux-select-entry value="PEQ" label="Bell" /> }
     </aux-select>`,
  );
  await page.evaluate(() => host.limit.set(1));
  await expect(page.locator('aux-select > .aux-label')).toHaveText('Bell');
  expect(await page.evaluate(() => kit.widget('aux-select').entries.length)).toBe(1);
});

test('a band moves in the units of three descriptions @once', async ({ stage, page }) => {
  await mountDescribed(
    stage,
    `<aux-equalizer auxPrefix="desk:">
       <aux-equalizer-band [auxParameter]="{ freq: 'frequency', gain: 'trim', q: 'q' }" />
     </aux-equalizer>`,
  );
  const [freq, gain, q] = await options(stage, 'aux-equalizer-band', 'freq', 'gain', 'q');
  expect([Math.round(freq), gain, q]).toEqual([632, 0, 10]);
  await drag(page.locator('.aux-eqband .aux-handle'), 60, -140);
  await settled(page);
  const held = await page.evaluate(() => [
    kit.desk.values.frequency.value,
    kit.desk.values.trim.value,
  ]);
  expect(held).toEqual([expect.closeTo(0.6, 1), 1]);
});

test('a meter shows a factor in dB, and a read-only value is not written', async ({
  stage,
  page,
}) => {
  await mountDescribed(
    stage,
    `<aux-levelmeter show_value auxParameter="desk:meter" /><aux-fader auxParameter="desk:locked" />`,
  );
  const label = page.locator('aux-levelmeter > .aux-value');
  await expect(label).toHaveText('-20.0 dB');
  expect(await stage.checksDuring(() => tell(page, 'meter', 2))).toBe(0);
  await expect(label).toHaveText('6.0 dB');
  await expect(page.locator('aux-levelmeter')).toHaveAttribute('aria-valuetext', '6.0 dB');
  await tell(page, 'meter', 0);
  await expect(label).toHaveText('-inf dB');
  await drag(handle(page), 0, 50);
  await expect.poll(() => stage.option('aux-fader')).toBe(5);
  expect(await writes(page)).toEqual([]);
});

for (const [way, given, typed] of [
  ['an attribute', 'max="0"'],
  ['a property', '[max]="limit()"'],
  ['a typed tag', '[max]="limit()"', true],
  ['auxAssign', '[auxAssign]="{ max: limit }"'],
  ['auxBind', '[auxBind]="{ max: limit }"'],
  ['auxConnect', '[auxConnect]="{ max: limit }"'],
  ['aux-options', 'options="low"'],
] as const) {
  test(`what ${way} sets wins, through a change of target @once`, async ({ stage, page }) => {
    const fader = BANKED.replace('show_value', `aria-label="Mine" ${given}`);
    await mountDescribed(stage, `<aux-options name="low" max="0" />${fader}`, { typed });
    expect(await options(stage, 'aux-fader', 'min', 'max')).toEqual([-90, 0]);
    await drag(handle(page), 0, -140);
    await expectWrite(page, 767 / 1023);
    await page.evaluate(() => host.path.set('pan'));
    await expect.poll(() => options(stage, 'aux-fader', 'min', 'max')).toEqual([-100, 0]);
    await expect(handle(page)).toHaveAccessibleName('Mine');
  });
}

test('an end that is bound later cuts the law @once', async ({ stage, page }) => {
  await mountDescribed(
    stage,
    FADER.replace('show_value', `[auxAssign]="limit() ? { min: -30 } : {}"`),
  );
  await page.evaluate(() => host.limit.set(1));
  await expect.poll(() => stage.option('aux-fader', 'scale')).toEqual([0, 1 / 3, 1, -30, -10, 10]);
});

for (const tag of ['aux-fader show_value', 'aux-valueknob', 'aux-valuebutton', 'aux-levelmeter']) {
  test(`nothing of a description stays on ${tag} @once`, async ({ stage, page }) => {
    await mountDescribed(
      stage,
      `<${tag} id="it" [auxParameter]="'desk:' + path()" /><${tag} id="plain" [auxConnect]="{ value: 'desk:bare' }" />`,
    );
    for (const path of ['q', 'ratio', 'pan', 'bare']) {
      await page.evaluate((it) => host.path.set(it), path);
      await frames(page);
    }
    const [described, plain] = await Promise.all(
      ['#it', '#plain'].map((id) =>
        page.evaluate((id) => {
          const widget = kit.widget(id);
          const names = [
            'min',
            'max',
            'snap',
            'scale',
            'reverse',
            'shift_up',
            'levels',
            'fixed_dots',
            'value',
          ];
          const parts = [
            widget.element,
            ...widget.element.querySelectorAll('[role=slider], input'),
          ];
          return {
            options: names.map(
              (name) => (widget.knob ?? widget).get(name) ?? widget.scale?.get(name),
            ),
            parts: parts.map((it) => [it.value, it.size, it.ariaLabel, it.ariaValueText]),
          };
        }, id),
      ),
    );
    expect(described).toEqual(plain);
    expect(await writes(page)).toEqual([]);
  });
}

test('a control waits for a late description, and takes no input meanwhile', async ({
  stage,
  page,
}) => {
  await mountDescribed(stage, FADER, { describesIn: 1500 });
  await expect(page.locator('aux-fader')).toHaveAttribute('data-aux-waiting');
  expect(await stage.option('aux-fader')).toBe(0);
  const hand = await grab(handle(page));
  await page.waitForTimeout(1600);
  await hand.move(0, -50);
  expect(await options(stage, 'aux-fader', 'value', 'max')).toEqual([0, 1]);
  await hand.release();
  await expect(readOut(page)).toHaveValue('-10.0 dB');
  await expect(page.locator('aux-fader')).not.toHaveAttribute('data-aux-waiting');
  expect(await writes(page)).toEqual([]);
});

for (const [what, change] of [
  ['target', (page: Page) => page.evaluate(() => host.path.set('pan'))],
  [
    'description',
    (page: Page) => describeAs(page, 'fader', { min: -100, max: 100, device: 'position' }),
  ],
] as const) {
  test(`a new ${what} waits for the hand`, async ({ stage, page }) => {
    await mountDescribed(stage, BANKED, { roundTrip: 200 });
    const hand = await grab(handle(page));
    await hand.move(0, -20);
    await change(page);
    await hand.move(0, -20);
    expect(await stage.option('aux-fader', 'max')).toBe(10);
    const count = (await writes(page)).length;
    await hand.release();
    await expect.poll(() => stage.option('aux-fader', 'max')).toBe(100);
    await rest(page);
    const sent = await writes(page);
    expect(sent).toHaveLength(count);
    expect(await stage.option('aux-fader')).toBeCloseTo(
      what === 'target' ? 0 : sent.at(-1) * 200 - 100,
      3,
    );
  });
}

test('it shares its gestures and marks with auxConnect, and tells them in its units', async ({
  stage,
  page,
}) => {
  await mountDescribed(
    stage,
    `<aux-fader #it="auxParameter" auxParameter="desk:fader" [auxConnect]="{ label: 'desk:title' }"
       (auxGestureStart)="log.push($event.before)" (auxGestureEnd)="log.push($event.after)" />
     <p>{{ it.pending() }}</p>`,
    { roundTrip: 600 },
  );
  await drag(handle(page), 0, 300);
  await expect(page.locator('p')).toHaveText('true');
  await expect(page.locator('p')).toHaveText('false');
  expect(await page.evaluate(() => host.log)).toEqual([-10, -Infinity]);
  await expect(handle(page)).toHaveAccessibleName('Kick');
});

test('a limit stops the handle in the units of the description @once', async ({ stage, page }) => {
  await mountDescribed(stage, FADER);
  await page.evaluate(
    () => void app.injector.get(kit.AuxParameters).get('desk:fader').limit({ max: 0 }),
  );
  await drag(handle(page), 0, -170);
  await expect(readOut(page)).toHaveValue('0.0 dB');
  expect(Math.max(...(await writes(page)))).toBe(767 / 1023);
});

test('it waits for AUX to be loaded', async ({ stage, page }) => {
  await mountDescribed(stage, `${FADER}<aux-select auxParameter="desk:type" />`, { aux: false });
  await stage.loadAux();
  await expect(readOut(page)).toHaveValue('-10.0 dB');
  await expect(page.locator('aux-select > .aux-label')).toHaveText('PEQ');
  expect(await writes(page)).toEqual([]);
});

test('a gauge and a multimeter have their range, and a spread both its ends @once', async ({
  stage,
  page,
}) => {
  await mountDescribed(
    stage,
    `<aux-gauge auxParameter="desk:meter" /><aux-multimeter count="2" auxParameter="desk:meter" />
     <aux-spread [auxParameter]="{ lower: 'desk:send', upper: 'desk:fader' }" />`,
  );
  expect(await options(stage, 'aux-gauge', 'min', 'value')).toEqual([-60, -20]);
  expect(await options(stage, 'aux-spread', 'lower', 'upper')).toEqual([
    -90,
    expect.closeTo(-10, 1),
  ]);
  await page.locator('aux-spread [role=slider]').last().press('ArrowUp');
  expect(await page.evaluate(() => kit.desk.written)).toEqual([['fader', 537 / 1023]]);
  await tell(page, 'meter', [1, 0.01]);
  const channels = () =>
    page.evaluate(() =>
      kit.widget('aux-multimeter').meters.map((it: any) => [it.get('min'), it.get('value')]),
    );
  await expect.poll(channels).toEqual([
    [-60, 0],
    [-60, -40],
  ]);
  expect(await stage.takeErrors()).toEqual([expect.stringContaining('<aux-gauge>')]);
});

test('each press of a plain button runs an action once @once', async ({ stage, page }) => {
  await mountDescribed(
    stage,
    `<aux-button label="Go" [auxParameter]="{ to: 'desk:bare', description: { type: 'action', default: 1 } }" />`,
  );
  const button = page.locator('aux-button');
  await button.click();
  await button.press('Space');
  await (await touch(button)).release();
  await expect.poll(() => writes(page)).toHaveLength(3);
  const slipping = await grab(button);
  await slipping.move(0, 200);
  await slipping.release();
  await rest(page);
  expect([await writes(page), await lastWrite(page)]).toEqual([
    Array(3).fill(expect.anything()),
    1,
  ]);
  expect(await stage.option('aux-button', 'state')).toBe(false);
});

test('a select and a band show nothing false between two targets @once', async ({
  stage,
  page,
}) => {
  await mountDescribed(
    stage,
    `<aux-select [auxParameter]="'desk:' + (limit() ? 'silent' : 'type')" />
     <aux-equalizer><aux-equalizer-band freq="1000" q="1" [auxParameter]="{ gain: 'desk:' + (limit() ? 'silent' : 'trim') }" /></aux-equalizer>`,
  );
  const labels = page.locator('aux-select > .aux-label');
  for (let round = 0; round < 2; round++) {
    await page.evaluate(() => host.limit.set(1));
    await expect(labels).toHaveCount(0);
    expect(await stage.option('aux-equalizer-band', 'y')).toBe(0);
    await page.evaluate(() => host.limit.set(0));
    await expect(labels).toHaveText(['PEQ']);
  }
});

test('a toggle does not send a level to the top @once', async ({ stage, page }) => {
  await mountDescribed(stage, `<aux-toggle label="On" auxParameter="desk:send" />`);
  await page.locator('aux-toggle').click();
  await rest(page);
  expect([await writes(page), await stage.takeErrors()]).toEqual([
    [],
    [expect.stringContaining('two states')],
  ]);
});
